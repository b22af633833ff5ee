import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../engine/commands.ts';
import { price } from '../../engine/price.ts';
import { readBook } from '../../scenario/reading/read.ts';
import { Cursor } from '../log/cursor.ts';
import { Log } from '../log/log.ts';
import { record } from '../log/record.ts';
import { MOST_SCORED } from './tally.ts';
import { scoresOf, type Score } from './scores.ts';
import { BOTH_SIDES, opened } from '../testing/timelines.ts';

function scores(text: string): Record<string, Score> {
  const { scenarios, problems } = readBook(text);
  expect(problems).toEqual([]);
  const log = Log.empty(DEFAULT_SETTINGS);
  const cursor = new Cursor(log);
  record(log, cursor, scenarios[0]!.statements);
  return Object.fromEntries(scoresOf(cursor.market.book).map((score) => [score.order.name, score]));
}

describe.each(BOTH_SIDES)('the score of a %s', (side, written) => {
  const scored = (...lines: string[]) => scores(written(['quote 10.98 x 11.06', ...lines].join('\n')));

  it('sets its average price against the midpoint just before it arrived', () => {
    const { A, S } = scored('A: buy 100 @ 11.00', 'S: sell 100 @ 11.00');
    expect(A).toMatchObject({ averagePrice: price('11.00'), gain: 2000, asMaker: 100, asTaker: 0 });
    expect(A?.midpoint).toBe(price(side === 'buy' ? '11.02' : '10.98'));
    expect(S).toMatchObject({ gain: -3000, asMaker: 0, asTaker: 100, toFill: 0 });
  });

  it('counts a Discretionary IOC as taking, and weighs prices by shares', () => {
    const { A } = scored(
      'A: buy 400 @ 11.00 discretion 11.04',
      'wait 1s',
      'S: sell 100 @ 11.04',
      'wait 2s',
      'T: sell 300 @ 11.00',
    );
    expect(A).toMatchObject({
      gain: 1000,
      asMaker: 300,
      asTaker: 100,
      toFirstFill: 1_000_000,
      toFill: 3_000_000,
      placesLost: 0,
    });
  });

  it('has no time to fill if part was cancelled', () => {
    const { A } = scored('A: buy 400 @ 11.00', 'wait 1s', 'S: sell 100 @ 11.00', 'cancel A');
    expect(A).toMatchObject({ toFirstFill: 1_000_000, toFill: null, rank: null });
  });

  it('loses a place each time that its peg moves', () => {
    const { A, P } = scored(
      'P: buy 100 peg primary',
      'A: buy 100 @ 10.98',
      'quote 10.99 x 11.06',
      'quote 10.98 x 11.06',
    );
    expect(P).toMatchObject({ placesLost: 2, rank: 2, averagePrice: null, gain: null });
    expect(A).toMatchObject({ placesLost: 0, rank: 1 });
  });

  it('loses a place on re-entry', () => {
    const { A } = scored(
      'A: buy 500 @ 11.00 discretion 11.03',
      'B: buy 100 @ 11.00',
      'latency 2ms',
      'S: sell 200 @ 11.03',
      'R: buy 150 @ 11.03 ioc',
      'wait 2ms',
    );
    expect(A).toMatchObject({ placesLost: 1, rank: 2, asTaker: 50 });
  });

  it('keeps its place when it is cut, and loses it when it grows', () => {
    expect(scored('A: buy 300 @ 11.00', 'modify A size 200').A?.placesLost).toBe(0);
    expect(scored('A: buy 300 @ 11.00', 'modify A size 400').A?.placesLost).toBe(1);
  });

  it('has no gain without a midpoint', () => {
    const { A } = scores(written('A: buy 100 @ 11.00\nS: sell 100 @ 11.00'));
    expect(A).toMatchObject({ midpoint: null, gain: null, averagePrice: price('11.00') });
  });

  it('follows the timeline in a market, and agrees with the inspector', () => {
    const timeline = opened(`market calm seed 7\nadvance 300\nA: ${side} 5000 peg midpoint`);
    const placed = timeline.snapshot();
    timeline.run(3000, []);
    const { scores: [score, ...others] = [], inspection } = timeline.select('A');
    const sharesAs = (role: string) =>
      inspection?.fills.reduce((sum, fill) => sum + (fill.role === role ? fill.size : 0), 0);
    expect(others).toEqual([]);
    expect(score?.order.filled).toBeGreaterThan(placed.scores![0]!.order.filled);
    expect(score).toMatchObject({
      averagePrice: inspection?.averagePrice,
      asMaker: sharesAs('maker'),
      asTaker: sharesAs('taker'),
    });
    expect(timeline.ownEntries(5).map(({ orders }) => orders.includes('A'))).toEqual(Array(5).fill(true));
    expect(timeline.seek(placed.position).scores).toEqual(placed.scores);
    expect(timeline.seek(100).scores).toEqual([]);
  });
});

it('scores the latest orders, and only in a market', () => {
  const lines = Array.from({ length: MOST_SCORED + 1 }, (_, index) => `B${index}: buy 100 @ 11.00`);
  const names = Object.keys(scores(lines.join('\n')));
  expect([names.length, names[0]]).toEqual([MOST_SCORED, 'B1']);
  expect(opened('A: buy 100 @ 11.00').snapshot().scores).toBeUndefined();
});
