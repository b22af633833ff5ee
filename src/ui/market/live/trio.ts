import { formatPrice, roundPassively, type Price } from '../../../engine/price.ts';
import type { Side } from '../../../engine/side.ts';
import { nameKey } from '../../../scenario/names.ts';

export const TRIO_SIZE = 1000;

const STEMS = ['Plain', 'Pegged', 'Disc'];

/** Three orders that join the best price together, and differ only in how they behave afterwards. */
export function trioLines(side: Side, best: Price, taken: readonly string[]): string {
  const keys = new Set(taken.map(nameKey));
  let names = STEMS;
  for (let round = 2; names.some((name) => keys.has(nameKey(name))); round++)
    names = STEMS.map((stem) => stem + round);
  const limit = `@ ${formatPrice(roundPassively(side, best))}`;
  const terms = [limit, 'peg primary', `${limit} discretion peg midpoint`];
  return names.map((name, index) => `${name}: ${side} ${TRIO_SIZE} ${terms[index]}`).join('\n');
}
