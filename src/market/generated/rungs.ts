import { CENT, DOLLAR, MAX_PRICE, MIN_PRICE, type Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';

/** A price as a count of ticks from zero, so that "a tick away" is the same sum on both sides of $1.00. */
export type Rung = number;

const DOLLAR_RUNG = DOLLAR / MIN_PRICE;

export function rungOf(price: number): Rung {
  return price <= DOLLAR ? price / MIN_PRICE : DOLLAR_RUNG + (price - DOLLAR) / CENT;
}

/** Always within the exchange's bounds, wherever a user has pushed the market. */
export function priceAt(rung: Rung): Price {
  const price = rung <= DOLLAR_RUNG ? rung * MIN_PRICE : DOLLAR + (rung - DOLLAR_RUNG) * CENT;
  return Math.min(MAX_PRICE, Math.max(MIN_PRICE, price)) as Price;
}

/** Moves by so many ticks toward the contra side. */
export function ahead(side: Side, rung: Rung, ticks: number): Rung {
  return side === 'buy' ? rung + ticks : rung - ticks;
}

/** By how many ticks `rung` is more aggressive than `other`. */
export function lead(side: Side, rung: Rung, other: Rung): number {
  return side === 'buy' ? rung - other : other - rung;
}
