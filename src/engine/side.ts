import type { Price } from './price.ts';

export type Side = 'buy' | 'sell';

export const SIDES: readonly Side[] = ['buy', 'sell'];

export function opposite(side: Side): Side {
  return side === 'buy' ? 'sell' : 'buy';
}

/** A number that grows as a price gets more aggressive, so that one comparison serves both sides. */
export function aggression(side: Side, price: Price): number {
  return side === 'buy' ? price : -price;
}

/** Whether an order priced at `price` would lock or cross a contra order at `target`. */
export function reaches(side: Side, price: Price, target: Price): boolean {
  return side === 'buy' ? price >= target : price <= target;
}

/** Whether `price` is strictly more aggressive than `other`: higher for a buy, lower for a sell. */
export function beyond(side: Side, price: Price, other: Price): boolean {
  return !reaches(side, other, price);
}

/** The less aggressive of the two. A missing cap caps nothing. */
export function capped(side: Side, price: Price, cap: Price | null): Price {
  return cap !== null && beyond(side, price, cap) ? cap : price;
}

/** The more aggressive of the two. A missing price loses. */
export function better<P extends Price | null>(side: Side, price: P, other: Price | null): P | Price {
  return other !== null && (price === null || beyond(side, other, price)) ? other : price;
}

/** Moves a price by `amount` in the aggressive direction. */
export function advance(side: Side, price: Price, amount: number): Price {
  return (side === 'buy' ? price + amount : price - amount) as Price;
}
