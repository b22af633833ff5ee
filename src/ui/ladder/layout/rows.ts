import { pairs, range, sum } from 'd3-array';
import { CENT, DOLLAR, MAX_PRICE, MIN_PRICE, type Price } from '../../../engine/price.ts';

export type Row =
  /** `line` is 0, except on the further lines of a level that has been opened. */
  | { readonly kind: 'price'; readonly price: Price; readonly line: number }
  | { readonly kind: 'fold'; readonly price: Price; readonly ticks: number };

const SUB_DOLLAR_TICKS = DOLLAR / MIN_PRICE;

/** Counts ticks from zero. A price between ticks gives a fraction. */
function tickOf(price: Price): number {
  return price < DOLLAR ? price / MIN_PRICE : SUB_DOLLAR_TICKS + (price - DOLLAR) / CENT;
}

function priceOf(tick: number): Price {
  return (tick < SUB_DOLLAR_TICKS ? tick * MIN_PRICE : DOLLAR + (tick - SUB_DOLLAR_TICKS) * CENT) as Price;
}

export const rowAt = (price: Price): Row => ({ kind: 'price', price, line: 0 });

function tickRows(highest: number, count: number): Row[] {
  return range(highest, highest - count, -1)
    .filter((tick) => tick >= 1 && tick <= tickOf(MAX_PRICE))
    .map((tick) => rowAt(priceOf(tick)));
}

/** The ticks within `reach` of a price, the highest first. */
export function ticksAround(price: Price, reach: number): Price[] {
  return tickRows(Math.round(tickOf(price)) + reach, 2 * reach + 1).map((row) => row.price);
}

/** The empty ticks between two prices, and how many rows they are given. */
interface Stretch {
  readonly highest: number;
  readonly ticks: number;
  rows: number;
}

function rowsOf({ highest, ticks, rows }: Stretch): Row[] {
  if (rows === ticks) return tickRows(highest, ticks);
  const kept = (rows - 1) / 2;
  return [
    ...tickRows(highest, kept),
    { kind: 'fold', price: priceOf(highest - Math.floor(ticks / 2)), ticks: ticks - 2 * kept },
    ...tickRows(highest - ticks + kept, kept),
  ];
}

/**
 * A row for each price, the highest first, with a screenful of empty ticks at both ends.
 * The longest empty stretches fold until the prices fit in `capacity` rows.
 */
export function planRows(prices: readonly Price[], capacity: number): Row[] {
  const sorted = [...new Set(prices)].sort((a, b) => b - a);
  const [highest, lowest] = [sorted[0], sorted.at(-1)];
  if (highest === undefined || lowest === undefined) return [];
  const stretches = pairs(sorted).map(([above, below]): Stretch => {
    const first = Math.ceil(tickOf(above)) - 1;
    const ticks = first - Math.floor(tickOf(below));
    return { highest: first, ticks, rows: ticks };
  });
  let excess = sorted.length + sum(stretches, (stretch) => stretch.rows) - capacity;
  const longestFirst = stretches.toSorted((a, b) => b.ticks - a.ticks);
  const foldTo = (rows: number, longerThan: number): void => {
    for (const stretch of longestFirst) {
      if (excess <= 0 || stretch.ticks <= Math.max(rows, longerThan)) return;
      excess -= stretch.rows - Math.min(rows, stretch.rows);
      stretch.rows = Math.min(rows, stretch.rows);
    }
  };
  // Short stretches are where ranges and spreads lie, so they are the last to go.
  foldTo(5, capacity);
  foldTo(3, 6);
  foldTo(1, 6);
  foldTo(1, 2);
  return [
    ...tickRows(Math.floor(tickOf(highest)) + capacity, capacity),
    ...sorted.flatMap((price, index) => {
      const stretch = stretches[index];
      return [rowAt(price), ...(stretch ? rowsOf(stretch) : [])];
    }),
    ...tickRows(Math.ceil(tickOf(lowest)) - 1, capacity),
  ];
}

/** Gives one price `lines` rows, and every other price one. */
export function withOpenLevel(rows: readonly Row[], price: Price | null, lines: number): Row[] {
  return rows.flatMap((row): Row[] => {
    if (row.kind === 'fold') return [row];
    if (row.line > 0) return [];
    return row.price === price ? range(lines).map((line) => ({ ...row, line })) : [row];
  });
}
