import { describe, expect, it } from 'vitest';
import { COMPARISONS } from '../../lessons/comparisons.ts';
import { Comparison } from './comparison.ts';

const BUYER =
  'quote 10.98 x 11.04\nA: buy 500 @ 11.00 discretion 11.03\nB: buy 300 @ 11.00\nS: sell 200 @ 11.02';
const SELLER =
  'quote 10.96 x 11.02\nA: sell 500 @ 11.00 discretion 10.97\nB: sell 300 @ 11.00\nS: buy 200 @ 10.98';

describe('a comparison', () => {
  it.each([BUYER, SELLER])('marks each parting on the beat that shows it', (text) => {
    const comparison = new Comparison();
    const { editions, partings, orders } = comparison.open({ text });
    expect(editions).toEqual(['2021-07', '2024-05']);
    const [entry, sized] = partings.map(({ beat }) =>
      comparison.frame(beat).sides.map(({ snapshot }) => snapshot.beat?.lead),
    );
    expect(partings.map(({ causes }) => causes.map(({ rule }) => rule))).toEqual([['OLD-3'], ['OLD-4']]);
    expect(entry).toMatchObject([{ kind: 'ioc-generated' }, { kind: 'posted' }]);
    expect(sized).toMatchObject([{ size: 500 }, { size: 200 }]);
    expect(orders.map(({ different }) => different)).toEqual([['place'], ['place'], []]);
  });

  it('finds the same partings whichever side is the earlier', () => {
    const open = (editions: readonly ['2021-06', '2024-05'] | readonly ['2024-05', '2021-06']) =>
      new Comparison().open({ text: BUYER, editions }).partings;
    expect(open(['2024-05', '2021-06'])).toEqual(open(['2021-06', '2024-05']));
  });

  it.each(COMPARISONS)('plays every beat of both sides of $id once', (ready) => {
    const comparison = new Comparison();
    const { length } = comparison.open(ready);
    const frames = Array.from({ length }, (_, index) => comparison.frame(index + 1));
    for (const side of [0, 1] as const) {
      const played = frames.filter(({ sides }) => !sides[side].waiting);
      expect(played.map(({ sides }) => sides[side].snapshot.position)).toEqual(played.map((_, at) => at + 1));
    }
  });

  it('does not count another reason for doing nothing as a parting', () => {
    const text = 'quote 10.10 x 10.20\nH: sell 100 @ 10.15 hidden via ouch\ntrade-now H';
    const report = new Comparison().open({ text, editions: ['2021-06', '2024-05'] });
    expect(report).toMatchObject({ partings: [], suggestions: [] });
  });

  it('suggests editions that do part', () => {
    const report = new Comparison().open({ text: BUYER, editions: ['2021-10', '2024-05'] });
    expect(report).toMatchObject({ partings: [], suggestions: [['2021-07', '2021-10']] });
  });

  it('names Nasdaq’s filing on Nasdaq', () => {
    const { partings } = new Comparison().open({ text: `venue nasdaq\n${BUYER}` });
    expect(partings[0]?.causes[0]?.sentence).toContain('SR-NASDAQ-2021-075');
  });

  it('gives each side as a scenario, with expectations only under their own edition', () => {
    const comparison = new Comparison();
    comparison.open({ text: `${BUYER}\nexpect queue buy 11.00 A B` });
    expect(comparison.text(0)).toContain('rules 2021-07');
    expect(comparison.text(0)).not.toContain('expect');
    expect(comparison.text(1)).toContain('expect queue');
  });

  it('takes an empty scenario, and names the line that it cannot read', () => {
    expect(new Comparison().open({ text: '' })).toMatchObject({ length: 0, orders: [] });
    expect(() => new Comparison().open({ text: 'wait 1s\nbiy 100' })).toThrow(/^Line 2: /);
  });
});
