import type { RecordedCommand } from '../commands.ts';
import { CENT, DOLLAR, price, type Price } from '../price.ts';
import { Random } from '../random.ts';
import { SIDES, type Side } from '../side.ts';

export interface Row {
  readonly side: Side;
  readonly price: Price;
  size: number;
}

const ODD_PRICES = ['0.01', '199999.99', '10.0037', '0.0001'].map(price);
const SIZES = [1, 37, 100, 100, 200, 500, 2_000_000];

/** An unruly record around 10.00, which locks, crosses and skips the queue, beside the book that it describes. */
export class RandomRecord {
  /** In order of arrival. */
  readonly book = new Map<string, Row>();
  readonly random: Random;
  private rows = 0;

  constructor(seed: number) {
    this.random = Random.seeded(seed);
  }

  price(): Price {
    return (10 * DOLLAR + (this.random.below(9) - 4) * CENT) as Price;
  }

  next(): RecordedCommand {
    const taker = `T-${++this.rows}`;
    const roll = this.book.size === 0 ? 0 : this.random.below(10);
    if (roll < 4) return this.add();
    if (roll === 4) {
      const side = this.random.pick([...SIDES, null]);
      return { kind: 'recorded-print', size: this.random.pick(SIZES), price: this.price(), side, taker };
    }
    const [order, row] = this.random.pick([...this.book]);
    const whole = roll === 5 || roll === 6;
    const size = whole ? row.size : Math.min(row.size, this.random.pick(SIZES));
    row.size -= size;
    if (row.size === 0) this.book.delete(order);
    if (roll === 5) return this.add(order);
    if (roll < 8) return { kind: 'recorded-cancel', order, size: whole ? Infinity : size };
    return {
      kind: 'recorded-execution',
      order,
      size,
      taker,
      price: this.random.below(4) ? undefined : this.price(),
    };
  }

  private add(replaces?: string): RecordedCommand {
    const order = `R-${this.rows}`;
    const price = this.random.below(8) ? this.price() : this.random.pick(ODD_PRICES);
    const row = { side: this.random.pick(SIDES), price, size: this.random.pick(SIZES) };
    this.book.set(order, row);
    return { kind: 'recorded-add', order, ...row, replaces };
  }
}
