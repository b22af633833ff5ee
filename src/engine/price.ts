import { DECIMAL, tidyDecimal, wholeProduct } from './digits.ts';
import { advance, opposite, type Side } from './side.ts';

/** A whole number of $0.00001, the finest step that a midpoint needs. */
export type Price = number & { readonly brand: 'Price' };

/** A price as it was typed. One that no integer holds stays decimal text, so that its rejection can quote it. */
export type TypedPrice = Price | string;

export const DOLLAR = 100_000 as Price;
export const CENT = 1_000 as Price;
export const MIN_PRICE = 10 as Price;
export const MAX_PRICE = 19_999_999_000 as Price;
export const MAX_SIZE = 999_999;

/** Reads plain decimal text such as `11.03`; null if it is not a number. */
export function readPrice(text: string): TypedPrice | null {
  if (!DECIMAL.test(text)) return null;
  const units = Number(wholeProduct(text, DOLLAR) ?? NaN);
  return Math.abs(units) < 1e15 ? (units as Price) : tidyDecimal(text);
}

/** For prices written in our own code. */
export function price(text: string): Price {
  const read = readPrice(text);
  if (typeof read !== 'number') throw new RangeError(`Not a price: ${text}`);
  return read;
}

/** Two decimals, and more only where the price has them: `11.00`, `11.015`, `0.9995`. */
export function formatPrice(value: TypedPrice): string {
  if (typeof value === 'string') return value;
  // Exact, since a price has at most 15 digits.
  return (value / DOLLAR).toFixed(5).replace(/0{1,3}$/, '');
}

/** MKT-1: a cent from $1.00 up, $0.0001 below. */
export function tickAt(value: Price): Price {
  return value >= DOLLAR ? CENT : MIN_PRICE;
}

export function inPriceBounds(value: Price): boolean {
  return value >= MIN_PRICE && value <= MAX_PRICE;
}

/** MKT-1: within bounds and on a tick. */
export function isValidPrice(value: TypedPrice): value is Price {
  return typeof value === 'number' && inPriceBounds(value) && value % tickAt(value) === 0;
}

export function isValidSize(size: number): boolean {
  return Number.isInteger(size) && size >= 1 && size <= MAX_SIZE;
}

/** The nearest tick that is no more aggressive: down for a buy, up for a sell. */
export function roundPassively(side: Side, value: Price): Price {
  const tick = tickAt(value);
  return ((side === 'buy' ? Math.floor(value / tick) : Math.ceil(value / tick)) * tick) as Price;
}

/** The next tick in the passive direction. It may be out of bounds. */
export function tickBehind(side: Side, value: Price): Price {
  return roundPassively(side, advance(side, value, -1));
}

/** The next tick in the aggressive direction. It may be out of bounds. */
export function tickAhead(side: Side, value: Price): Price {
  return tickBehind(opposite(side), value);
}

/** PEG-5: the locking price in a locked NBBO; none in a crossed or one-sided one. */
export function midpointOf(bid: Price | null, offer: Price | null): Price | null {
  return bid === null || offer === null || bid > offer ? null : (((bid + offer) / 2) as Price);
}
