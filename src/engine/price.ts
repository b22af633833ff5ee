import { Decimal } from 'decimal.js';
import { advance, opposite, type Side } from './side.ts';

/** A whole number of $0.00001, the finest step that a midpoint needs. */
export type Price = number & { readonly brand: 'Price' };

/** A price as it was typed. One that no integer holds stays decimal text, so that its rejection can quote it. */
export type TypedPrice = Price | string;

const Money = Decimal.clone({ precision: 40 });

export const DOLLAR = 100_000 as Price;
export const CENT = 1_000 as Price;
export const MIN_PRICE = 10 as Price;
export const MAX_PRICE = 19_999_999_000 as Price;
export const MAX_SIZE = 999_999;

/** Reads plain decimal text such as `11.03`; null if it is not a number. */
export function readPrice(text: string): TypedPrice | null {
  if (!/^-?(\d+(\.\d*)?|\.\d+)$/.test(text)) return null;
  const dollars = new Money(text);
  if (dollars.decimalPlaces() > 5 || dollars.abs().gte(1e10)) return dollars.toFixed();
  return (dollars.times(DOLLAR).toNumber() || 0) as Price;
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
  const dollars = new Money(value).div(DOLLAR);
  return dollars.toFixed(Math.max(2, dollars.decimalPlaces()));
}

/** The average price of some fills, to the nearest unit; null if there are none. */
export function averagePrice(fills: readonly { size: number; price: Price }[]): Price | null {
  const shares = fills.reduce((sum, fill) => sum + fill.size, 0);
  if (shares === 0) return null;
  const notional = fills.reduce(
    (sum, fill) => sum.plus(new Money(fill.price).times(fill.size)),
    new Money(0),
  );
  return notional.div(shares).round().toNumber() as Price;
}

/** PEG-9: the contra quote, plus the greater of $0.25 and 5% of it. */
export function collarFrom(side: Side, contra: Price): Price {
  const room = Money.max(new Money(DOLLAR).times('0.25'), new Money(contra).times('0.05'));
  return advance(side, contra, room.floor().toNumber());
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
