import { describe, expect, it } from 'vitest';
import { price } from '../../engine/price.ts';
import { randomText } from '../testing/random-text.ts';
import { BOTH_SIDES, EXAMPLE, opened } from '../testing/timelines.ts';

describe.each(BOTH_SIDES)('inspecting a %s order', (_, sided) => {
  it('gives its place, and the shares before it', () => {
    const text = 'buy 50 @ 11.01\nH: buy 100 @ 11.00 hidden\nbuy 200 @ 11.00\nbuy 300 @ 11.00 hidden';
    expect(opened(sided(text)).select('H').inspection?.place).toEqual({
      rank: 2,
      of: 3,
      ahead: 200,
      atBetterPrices: 50,
    });
  });

  it('knows only what has happened by that beat', () => {
    const timeline = opened(sided(EXAMPLE), 1);
    expect(timeline.select('A').inspection).toBeNull();
    expect(timeline.seek(4).inspection).toMatchObject({ order: { onBook: 300, inFlight: 200 }, fills: [] });
    const at = price(sided('11.03'));
    expect(timeline.seek(5).inspection).toMatchObject({
      fills: [{ beat: 5, size: 200, price: at, contra: 'S', role: 'taker' }],
      averagePrice: at,
      history: [{ beat: 2 }, { beat: 4 }, { beat: 5 }],
    });
  });

  it('asks the engine in the middle of a command', () => {
    const timeline = opened(sided(EXAMPLE));
    timeline.select('A');
    const why = (position: number) =>
      timeline
        .seek(position)
        .inspection?.why.map((each) => each.sentence)
        .join(' ');
    expect(why(3)).toMatch(/\bS\b/);
    expect(why(4)).toContain('in flight');
    expect(why(5)).not.toMatch(/\bS\b|in flight/);
  });

  it('says how a finished order ended, long after', () => {
    const timeline = opened(sided(`P: buy 100 peg primary\n${'wait 1s\n'.repeat(600)}cancel P`));
    expect(timeline.select('P').inspection).toMatchObject({
      order: { status: 'cancelled', reason: 'hold-expired' },
      place: null,
      history: [{ kind: 'held' }, { kind: 'cancelled' }, { kind: 'ignored' }],
      why: [{ rule: 'PEG-6' }],
    });
  });
});

it.each([1, 3])('has an answer for the subject of every beat, seed %i', { timeout: 60_000 }, (seed) => {
  const timeline = opened(randomText(seed, 150), 0);
  for (let left = timeline.snapshot().length; left > 0; left--) {
    const name = timeline.step(1).entries.at(-1)?.orders[0];
    if (name) expect(timeline.select(name).inspection?.why).not.toHaveLength(0);
  }
});
