import { describe, expect, it } from 'vitest';
import { Timeline } from './timeline.ts';

function opened(text: string) {
  const timeline = new Timeline();
  expect(timeline.open(text).problems).toEqual([]);
  return timeline;
}

const body = (timeline: Timeline) =>
  timeline
    .text()
    .split('\n')
    .filter((line) => line && !/^(format|scenario)/.test(line));

describe('a market on the timeline', () => {
  it('keeps its lines as written', () => {
    const lines = ['market calm seed 7', 'advance 40', 'A: buy 100 @ 10.90', 'wait 2s', 'advance 5'];
    expect(body(opened(lines.join('\n')))).toEqual(lines);
  });

  it('writes a run as one line, which opens as the same book', () => {
    const timeline = opened('market calm seed 7');
    timeline.run(300, []);
    timeline.act('A: buy 100 peg midpoint');
    timeline.run(100, []);
    const { snapshot } = timeline.run(100, []);
    expect(body(timeline)).toEqual([
      'market calm seed 7',
      'advance 300',
      'A: buy 100 peg midpoint',
      'advance 200',
    ]);
    expect(opened(timeline.text()).snapshot().book).toEqual(snapshot.book);
  });

  it('lets the user act in the middle of a wait', () => {
    const timeline = opened('market calm seed 7\nwait 20s');
    timeline.seek(50);
    timeline.act('A: sell 100 @ 11.50');
    expect(body(timeline)).toEqual([
      'market calm seed 7',
      expect.stringMatching(/^advance \d+$/),
      'A: sell 100 @ 11.50',
    ]);
    expect(opened(timeline.text()).snapshot().book).toEqual(timeline.seek(Infinity).book);
  });

  it.each(['buy', 'sell'])(
    'stops at the fill of a %s, and again when it is watched a second time',
    (side) => {
      const timeline = opened(`market calm seed 7\nadvance 300\nA: ${side} 5000 peg midpoint`);
      const from = timeline.snapshot().position;
      const { snapshot, stopped } = timeline.run(5000, ['own-fill']);
      expect(stopped).toBe(true);
      expect(snapshot.entries.at(-1)).toMatchObject({ kind: 'trade', orders: expect.arrayContaining(['A']) });
      timeline.run(100, []);
      timeline.seek(from);
      expect(timeline.run(5000, ['own-fill']).snapshot.position).toBe(snapshot.position);
    },
  );

  it('steps past the end by letting the market go on', () => {
    const timeline = opened('market calm\nadvance 10');
    const { length } = timeline.snapshot();
    expect(timeline.step(1).position).toBe(length + 1);
  });

  it('starts afresh when a market is typed into a book, and undo brings the book back', () => {
    const timeline = opened('A: buy 100 @ 11.00');
    expect(timeline.act('market thin').problems).toEqual([]);
    expect(timeline.snapshot().feed?.kind).toBe('generated');
    expect(timeline.undo().book.orders).toHaveProperty('A');
  });

  it.each([
    ['advance 5', /no market/],
    ['A: buy 100 @ 11.00\nmarket calm', /first command/],
    ['replay gone.itch', /gone.itch.*not open/],
  ])('refuses %j', (text, message) => {
    expect(new Timeline().open(text).problems[0]?.message).toMatch(message);
  });
});
