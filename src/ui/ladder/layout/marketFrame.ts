import { minIndex } from 'd3-array';
import { DOLLAR, isValidPrice, tickAt, type Price } from '../../../engine/price.ts';
import type { BookView } from '../../../timeline/snapshot.ts';
import { scrolled, type Frame } from './frame.ts';
import { planRows, rowAt, ticksAround, type Row } from './rows.ts';

// A running market has far more prices than rows, so its frame follows the quotes and not each beat.

/** Rows kept between the middle of the market and either edge. */
const CLEARANCE = 2;

/** Where the market is, and how many ticks wide. With a side missing, hidden orders stand in. */
function middleOf({ nbbo, levels }: BookView): { middle: Price; ticks: number } | null {
  const [bid, offer] = [nbbo.buy ?? levels.buy[0]?.price, nbbo.sell ?? levels.sell[0]?.price];
  const [one, other] = [bid ?? offer, offer ?? bid];
  if (one === undefined || other === undefined) return null;
  const middle = Math.round((one + other) / 2) as Price;
  return { middle, ticks: Math.abs(other - one) / tickAt(middle) };
}

function nearestRow(rows: readonly Row[], price: Price): number {
  return minIndex(rows, (row) => (row.kind === 'fold' ? Infinity : Math.abs(row.price - price)));
}

/** Every tick, and always one half tick, so that midpoint pegs come and go without moving the other rows. */
function everyTick(prices: readonly Price[], middle: Price, capacity: number): Row[] {
  const tick = tickAt(middle);
  const half = (Math.floor(middle / tick) * tick + tick / 2) as Price;
  const spare = prices.every(isValidPrice) ? [half] : [];
  return planRows([...prices, ...spare, ...ticksAround(middle, 2 * capacity)], capacity);
}

/** A wide market has rows only where something stands, around its midpoint. */
function occupied(prices: readonly Price[], middle: Price, capacity: number): Row[] {
  const sorted = [...new Set([...prices, middle])].sort((a, b) => b - a);
  const [highest = middle, lowest = middle] = [sorted[0], sorted.at(-1)];
  const above = ticksAround(highest, capacity).filter((price) => price > highest);
  const below = ticksAround(lowest, capacity).filter((price) => price < lowest);
  return [...above, ...sorted, ...below].map(rowAt);
}

/** The frame for a market. One that the user has scrolled away from the quotes stays where it is. */
export function marketFrame(
  last: Frame | null,
  book: BookView,
  prices: readonly Price[],
  capacity: number,
): Frame {
  const { middle, ticks } = middleOf(book) ?? { middle: last?.middle ?? ((11 * DOLLAR) as Price), ticks: 0 };
  // It takes a much narrower market to go back, so that the scale does not flip to and fro.
  const sparse = ticks > (last?.sparse ? capacity / 4 : capacity - 3);
  const rows = (sparse ? occupied : everyTick)(prices, middle, capacity);
  const centre = nearestRow(rows, middle);
  const at = (first: number): Frame => scrolled({ rows, first, middle, sparse }, 0, capacity);
  const centred = at(centre - Math.floor(capacity / 2));
  const top = last?.rows[last.first];
  if (!last || !top || last.middle === undefined) return centred;

  const lastLine = nearestRow(last.rows, last.middle) - last.first;
  const kept = at(nearestRow(rows, top.price));
  if (lastLine < 0 || lastLine >= capacity) return kept;
  if (sparse !== last.sparse) return centred;
  if (sparse) return at(centre - lastLine);
  const clearance = Math.min(Math.ceil(ticks / 2) + CLEARANCE - 1, Math.floor((capacity - 1) / 2));
  const line = centre - kept.first;
  const isClear = line >= clearance && line < capacity - clearance;
  return isClear || middle === last.middle ? kept : centred;
}

/** How many rows to scroll to have the market in the middle; 0 while it is in view. */
export function wayBack({ rows, first, middle }: Frame, capacity: number): number {
  const line = middle === undefined ? 0 : nearestRow(rows, middle) - first;
  return line >= 0 && line < capacity ? 0 : line - Math.floor(capacity / 2);
}
