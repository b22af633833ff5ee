import type { Side } from '../../side.ts';

// Prices are whole numbers of $0.00001, as in the commands. "Above" and "below" are a buyer's words.
export const DOLLAR = 100_000;
export const CENT = 1_000;
const SMALL_TICK = 10;

export const other = (side: Side): Side => (side === 'buy' ? 'sell' : 'buy');
export const sign = (side: Side): number => (side === 'buy' ? 1 : -1);
export const above = (side: Side, a: number, b: number): boolean => sign(side) * (a - b) > 0;

export function highest(side: Side, prices: readonly (number | null)[]): number | null {
  let best: number | null = null;
  for (const price of prices) if (price !== null && (best === null || above(side, price, best))) best = price;
  return best;
}

export function capped(side: Side, price: number, cap: number | null): number {
  return cap !== null && above(side, price, cap) ? cap : price;
}

/** The last tick that is not above the price. */
export function onTick(side: Side, price: number): number {
  const tick = price >= DOLLAR ? CENT : SMALL_TICK;
  return (side === 'buy' ? Math.floor(price / tick) : Math.ceil(price / tick)) * tick;
}

export const tickBelow = (side: Side, price: number): number => onTick(side, price - sign(side));
export const inBounds = (price: number): boolean => price >= SMALL_TICK && price <= 200_000 * DOLLAR - CENT;
export const goodSize = (size: number): boolean => Number.isInteger(size) && size >= 1 && size <= 999_999;

export function goodPrice(price: number | string): boolean {
  return typeof price === 'number' && inBounds(price) && onTick('buy', price) === price;
}
