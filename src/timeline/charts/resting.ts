import type { Price } from '../../engine/price.ts';
import { SIDES, type Side } from '../../engine/side.ts';
import type { RebuiltBook } from '../book/rebuilt-book.ts';

/** The best levels of both sides, three numbers to each: its price less a base, shares shown, shares ranked. */
export type Resting = Int32Array;

/** Only levels that show count toward this, so that hidden orders do not change what the public picture holds. */
const SHOWN_LEVELS = 14;
const MOST_LEVELS = 40;
const MOST = 2 ** 31 - 1;

/** A price near the market. Any level too far from it for 32 bits is far off every chart. */
export function baseOf(book: RebuiltBook): number {
  return book.queues.buy.levels[0]?.price ?? book.queues.sell.levels[0]?.price ?? 0;
}

export function restingOf(book: RebuiltBook, base: number): Resting {
  const numbers: number[] = [];
  for (const side of SIDES) {
    const sign = side === 'buy' ? 1 : -1;
    const add = (price: number, shown: number, ranked: number): void => {
      if (Math.abs(price - base) > MOST) return;
      numbers.push(price - base, sign * Math.min(shown, MOST), sign * Math.min(ranked, MOST));
    };
    const { levels } = book.queues[side];
    for (let index = 0, showing = 0; index < MOST_LEVELS && showing < SHOWN_LEVELS; index++) {
      const level = levels[index];
      if (!level) break;
      let shown = level.size;
      for (const part of level.hidden) {
        shown -= part.size;
        // TYPE-4: an order may rank at one price and show at another.
        const elsewhere = part.reserve ? null : (book.open.get(part.order)?.shown ?? null);
        if (elsewhere !== null) add(elsewhere, part.size, 0);
      }
      add(level.price, shown, level.size);
      if (shown > 0) showing += 1;
    }
  }
  return new Int32Array(numbers);
}

export interface RestingLevel {
  readonly side: Side;
  readonly price: Price;
  readonly size: number;
}

/** The exchange sees every share where it ranks; the public sees shown shares where they show. */
export function levelsOf(resting: Resting, base: number, isPublic: boolean): RestingLevel[] {
  const levels = new Map<number, RestingLevel>();
  for (let at = 0; at < resting.length; at += 3) {
    const signed = resting[at + (isPublic ? 1 : 2)] as number;
    if (signed === 0) continue;
    const price = (base + (resting[at] as number)) as Price;
    const key = Math.sign(signed) * price;
    const size = Math.abs(signed) + (levels.get(key)?.size ?? 0);
    levels.set(key, { side: signed > 0 ? 'buy' : 'sell', price, size });
  }
  return [...levels.values()];
}
