import { extent } from 'd3-array';
import { DOLLAR, isValidPrice, type Price } from '../../../engine/price.ts';
import { clamp, inView, mix, type Geometry } from './geometry.ts';
import { planRows, type Row } from './rows.ts';

/** All the rows, and the first one in view. */
export interface Frame {
  readonly rows: readonly Row[];
  readonly first: number;
  /** In a running market: the price that it follows, and whether empty ticks have no rows. */
  readonly middle?: Price;
  readonly sparse?: boolean;
}

export interface Interest {
  /** Every price that needs a row. */
  readonly prices: readonly Price[];
  /** Those that matter most when not all fit, the most important first. */
  readonly focus: readonly Price[];
}

const EMPTY_BOOK_PRICE = (11 * DOLLAR) as Price;

function indexer(rows: readonly Row[]): (price: Price) => number | undefined {
  const indexes = new Map<Price, number>();
  rows.forEach((row, index) => {
    if (row.kind === 'price' && row.line === 0) indexes.set(row.price, index);
  });
  return (price) => indexes.get(price);
}

/** The rows from the highest of the prices to the lowest, leaving out any price that no longer fits. */
function spanOf(rows: readonly Row[], prices: readonly Price[], capacity: number): [number, number] {
  let span: [number, number] | null = null;
  for (const index of prices.map(indexer(rows))) {
    if (index === undefined) continue;
    const wider: [number, number] = span
      ? [Math.min(span[0], index), Math.max(span[1], index)]
      : [index, index];
    if (wider[1] - wider[0] < capacity) span = wider;
  }
  return span ?? [0, 0];
}

function fits(rows: readonly Row[], prices: readonly Price[], capacity: number): boolean {
  const [top = 0, bottom = 0] = extent(prices, indexer(rows));
  return bottom - top < capacity;
}

export function scrolled(frame: Frame, by: number, capacity: number): Frame {
  return { ...frame, first: clamp(frame.first + by, 0, Math.max(0, frame.rows.length - capacity)) };
}

/** Scrolls only if something wanted is out of view, and then puts it in the middle, so that it need not scroll again soon. */
function revealing(frame: Frame, { prices, focus }: Interest, capacity: number): Frame {
  const wanted = fits(frame.rows, prices, capacity) || focus.length === 0 ? prices : focus;
  const [top, bottom] = spanOf(frame.rows, wanted, capacity);
  const seen = top >= frame.first && bottom < frame.first + capacity;
  const first = seen ? frame.first : Math.ceil((top + bottom + 1 - capacity) / 2);
  return scrolled({ rows: frame.rows, first }, 0, capacity);
}

const foldsIn = (rows: readonly Row[]): number => rows.filter((row) => row.kind === 'fold').length;

const halvesIn = (rows: readonly Row[]): number => rows.filter((row) => !isValidPrice(row.price)).length;

/** The frame for a beat. It keeps the last one's rows and scroll wherever they still serve. */
export function reframe(last: Frame | null, interest: Interest, capacity: number): Frame {
  if (interest.prices.length === 0) {
    return last ?? reframe(null, { prices: [EMPTY_BOOK_PRICE], focus: [] }, capacity);
  }
  const { prices, focus } = interest;
  const rows = planRows(prices, capacity);
  if (last === null) return revealing({ rows, first: -Infinity }, interest, capacity);

  const lastIndex = indexer(last.rows);
  const asGood = (wanted: readonly Price[]): boolean =>
    fits(last.rows, wanted, capacity) || !fits(rows, wanted, capacity);
  const serves =
    prices.every((price) => lastIndex(price) !== undefined) &&
    foldsIn(last.rows) <= foldsIn(rows) &&
    halvesIn(last.rows) <= halvesIn(rows) + 1 &&
    asGood(prices) &&
    asGood(focus);
  if (serves) return revealing(last, interest, capacity);

  const index = indexer(rows);
  for (const price of [...focus, ...prices]) {
    const line = (lastIndex(price) ?? Infinity) - last.first;
    if (line >= 0 && line < capacity) {
      return revealing({ rows, first: (index(price) ?? 0) - line }, interest, capacity);
    }
  }
  return revealing({ rows, first: -Infinity }, interest, capacity);
}

export interface Axis {
  /** The rows in view. */
  readonly rows: readonly (Row & { readonly y: number; readonly opacity: number })[];
  /** The middle of a price's row. A price with no row lies between its neighbours. */
  readonly y: (price: Price) => number;
}

export function axisOf(frame: Frame, geometry: Geometry): Axis {
  const all = frame.rows.map((row, index) => ({
    ...row,
    y: geometry.top + (index - frame.first + 0.5) * geometry.rowHeight,
    opacity: 1,
  }));
  const marks = all.filter((row) => row.kind === 'fold' || row.line === 0);
  const y = (price: Price): number => {
    // Rows run from the highest price down.
    const above = marks.findLast((row) => row.price >= price) ?? marks[0];
    const below = marks.find((row) => row.price < price) ?? above;
    if (!above || !below) return geometry.top;
    return above === below
      ? above.y
      : mix(above.y, below.y, (above.price - price) / (above.price - below.price));
  };
  return { rows: all.filter((row) => inView(geometry, row.y)), y };
}

export function rowKey(row: Row): string {
  return `${row.price}:${row.kind === 'fold' ? 'fold' : row.line}`;
}

/** The axis on its way from one frame to the next. Rows that only one of them has fade. */
export function glide(from: Axis, to: Axis, part: number): Axis {
  const y = (price: Price): number => mix(from.y(price), to.y(price), part);
  const [old, fresh] = [new Set(from.rows.map(rowKey)), new Set(to.rows.map(rowKey))];
  const moved = (axis: Axis, row: Axis['rows'][number], opacity: number): Axis['rows'][number] => ({
    ...row,
    y: y(row.price) + row.y - axis.y(row.price),
    opacity,
  });
  return {
    y,
    rows: [
      ...to.rows.map((row) => moved(to, row, old.has(rowKey(row)) ? 1 : part)),
      ...from.rows.filter((row) => !fresh.has(rowKey(row))).map((row) => moved(from, row, 1 - part)),
    ],
  };
}
