import type { Side } from '../../engine/side.ts';

/** The user's orders in a trade, and the away venue if it was routed. */
export interface Parties extends Readonly<Record<Side, string | null>> {
  readonly venue: string | null;
}

const HOWS = ['entry', 'trade-now', 'discretionary-ioc', 'routed', 'print'] as const;
const TAKERS = [null, 'buy', 'sell'] as const;

export type How = (typeof HOWS)[number];

/** A trade's size, its taker's side and how it came about, in one number. */
export function termsOf(size: number, taker: Side | null, how: string): number {
  return size * 32 + Math.max(0, (HOWS as readonly string[]).indexOf(how)) * 4 + TAKERS.indexOf(taker);
}

export function sizeIn(terms: number): number {
  return Math.floor(terms / 32);
}

export function takerIn(terms: number): Side | null {
  return TAKERS[terms % 4] ?? null;
}

export function howIn(terms: number): How {
  return HOWS[(terms % 32) >> 2] ?? 'entry';
}
