import { describe, expect, it } from 'vitest';
import { Timeline } from '../timeline.ts';

function opened(...lines: string[]) {
  const timeline = new Timeline();
  expect(timeline.open(lines.join('\n')).problems).toEqual([]);
  return timeline;
}

function remarked(timeline: Timeline) {
  const { text, remarks } = timeline.review();
  return remarks.map(({ line }) => text.split('\n')[line - 1]);
}

describe.each([
  ['buy', '11.03'],
  ['sell', '10.97'],
])('switching the edition under a %s', (side, end) => {
  const order = `A: ${side} 500 @ 11.00 discretion ${end}`;
  const lines = ['quote 10.90 x 11.10', order, 'expect no ioc', 'wait 1s'];

  it('keeps every line there and back, and marks the expectation that fails', () => {
    const timeline = opened(...lines);
    const text = timeline.text();
    expect(timeline.act('rules 2021-07').problems).toEqual([]);
    expect(remarked(timeline)).toEqual(['expect no ioc']);
    timeline.act('rules 2024-05');
    expect(timeline.review()).toEqual({ text, remarks: [] });
  });

  it('stays at the same line, and is one undo step', () => {
    const timeline = opened(...lines);
    const before = timeline.step(-1);
    const { snapshot } = timeline.act('rules 2021-07');
    expect(snapshot.length).toBeGreaterThan(before.length);
    expect(snapshot.position).toBe(snapshot.length - 1);
    expect(timeline.undo()).toMatchObject({ position: before.position, settings: before.settings });
  });
});

it('marks each line that an edition gives no meaning', () => {
  const postOnly = 'B: buy 100 @ 9.00 post-only trade-now';
  const port = 'port P ouch trade-now';
  const timeline = opened('hold 2s', port, 'A: buy 100 @ 9.00 via ouch', 'trade-now A', postOnly);
  expect(remarked(timeline)).toEqual(['trade-now A', postOnly]);
  timeline.act('rules 2021-06');
  expect(remarked(timeline)).toEqual(['hold 2s', port]);
});
