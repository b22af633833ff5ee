import { describe, expect, it } from 'vitest';
import { HOUR, MARKET_OPEN, MINUTE } from '../../../engine/clock.ts';
import { SIDES } from '../../../engine/side.ts';
import type { FeedStatus } from '../../../market/feed.ts';
import { opened } from '../../../timeline/testing/timelines.ts';
import { toCsv } from '../../files/csv.ts';
import { formatElapsed, scoreRows } from './measures.ts';
import { reachesOpen, replayFromOpen, untilOpen } from './opening.ts';
import { toggled } from './stops.ts';
import { trioLines } from './trio.ts';

describe.each(SIDES)('on the %s side', (side) => {
  it.each(['calm', 'thin', 'volatile'])('three orders to compare are accepted by a %s market', (preset) => {
    const timeline = opened(`market ${preset}\nadvance 300`);
    const best = timeline.snapshot().book.nbbo[side]!;
    expect(timeline.act(trioLines(side, best, ['disc'])).problems).toEqual([]);
    const orders = timeline.seek(Infinity).scores!.map(({ order }) => order);
    expect(orders.map(({ name, reason }) => [name, reason])).toEqual([
      ['Plain2', null],
      ['Pegged2', null],
      ['Disc2', null],
    ]);
  });

  it('a loss is saved as a number', () => {
    const contra = side === 'buy' ? 'sell' : 'buy';
    const quote = side === 'buy' ? '10.98 x 11.05' : '10.95 x 11.02';
    const text = `market calm\nquote ${quote}\nS: ${contra} 100 @ 11.00\nA: ${side} 100 @ 11.00`;
    const [heading, , row] = toCsv(scoreRows(opened(text).snapshot().scores!)).split('\r\n');
    expect(heading).toContain('average_price,midpoint_on_arrival,gain_per_share');
    expect(row).toContain(`,100,100,11,${side === 'buy' ? 10.99 : 11.01},-0.01,0,0,0,0,100`);
  });
});

it.each([
  [0, 'at once'],
  [999, '999 µs'],
  [999_999, '999 ms'],
  [59_999_999, '59.9 s'],
  [61_000_000, '1 min 1 s'],
])('writes %i microseconds as %s', (time, words) => expect(formatElapsed(time)).toBe(words));

it('gives a fill as the reason before any other', () => {
  expect(toggled(['own-order'], 'own-fill')).toEqual(['own-fill', 'own-order']);
  expect(toggled(['own-fill', 'own-order'], 'own-fill')).toEqual(['own-order']);
});

it('knows the way on from before the open', () => {
  const ending = (last: number): FeedStatus => ({
    kind: 'recorded',
    label: '',
    sent: 0,
    total: 9,
    due: 0,
    last,
  });
  expect([untilOpen(9 * HOUR), untilOpen(MARKET_OPEN)]).toEqual([30 * MINUTE, 0]);
  expect(reachesOpen(ending(MARKET_OPEN), 4 * HOUR)).toBe(true);
  expect(reachesOpen(ending(MARKET_OPEN - 1), 4 * HOUR)).toBe(false);
  expect(replayFromOpen('replay day.itch symbol DEMO\nadvance 5')).toMatch(
    /^replay day.itch symbol DEMO from 09:30/,
  );
});
