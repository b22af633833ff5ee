import { CENT, DOLLAR, formatPrice, type Price } from '../engine/price.ts';
import { Random } from '../engine/random.ts';
import { advance, opposite, SIDES, type Side } from '../engine/side.ts';

/**
 * The random choices of one question. A situation is written for a buyer, with prices in cents from a base, and
 * comes out mirrored for a seller half the time.
 */
export class Dice extends Random {
  readonly buy: Side = this.pick(SIDES);
  readonly sell: Side = opposite(this.buy);
  readonly bid = this.buy === 'buy' ? 'bid' : 'offer';
  readonly offer = this.buy === 'buy' ? 'offer' : 'bid';
  /** Clear of the next whole dollar, so that the sums are easy. */
  private readonly base = (this.between(8, 60) * DOLLAR + this.between(2, 8) * 10 * CENT) as Price;

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  /** Round lots, in shares. */
  lots(least: number, most: number): number {
    return this.between(least, most) * 100;
  }

  /** Three different sizes, from 100 to 500. */
  sizes(): [number, number, number] {
    const [first, second, third] = this.shuffled([100, 200, 300, 400, 500]);
    return [first!, second!, third!];
  }

  price(cents: number): Price {
    return advance(this.buy, this.base, cents * CENT);
  }

  at(cents: number): string {
    return formatPrice(this.price(cents));
  }

  /** An away quote's line. Null is a missing side. */
  quote(near: number | null, far: number | null, venue = ''): string {
    const sides = [near, far].map((cents) => (cents === null ? '-' : this.at(cents)));
    return `quote ${venue && `${venue} `}${(this.buy === 'buy' ? sides : sides.reverse()).join(' x ')}`;
  }

  /** A line for an order on the buyer's side. */
  ours(name: string, size: number, cents: number | null, words = ''): string {
    return this.order(name, this.buy, size, cents, words);
  }

  /** A line for a contra order. */
  theirs(name: string, size: number, cents: number | null, words = ''): string {
    return this.order(name, this.sell, size, cents, words);
  }

  private order(name: string, side: Side, size: number, cents: number | null, words: string): string {
    return `${name}: ${side} ${size}${cents === null ? '' : ` @ ${this.at(cents)}`} ${words}`.trim();
  }
}
