import { formatPrice } from '../../engine/price.ts';
import { SIDES, type Side } from '../../engine/side.ts';
import { priceOf } from './events.ts';
import type { LobsterOrders } from './lobster-orders.ts';
import type { BookRow, Message } from './lobster-rows.ts';
import { counted } from './summary.ts';

/** The least aggressive price of which a row tells. A row with empty levels tells of every price. */
function edgeOf(row: BookRow, side: Side): number {
  if (row[side].size < row.depth) return side === 'buy' ? -Infinity : Infinity;
  return [...row[side].keys()].at(-1)!;
}

function inView(side: Side, price: number, edge: number): boolean {
  return side === 'buy' ? price >= edge : price <= edge;
}

function changeBy({ kind, size }: Message): number {
  return kind === 'add' ? size : kind === 'cancel' || kind === 'delete' || kind === 'execution' ? -size : 0;
}

/**
 * Keeps the orders equal to the book file, row by row. No message tells of a level that is out of view, so one that
 * leaves the view is cleared, and one that comes into view is supplied.
 */
export class BookFollower {
  /** Before the first row, nothing is in view. */
  private edges: Record<Side, number> = { buy: Infinity, sell: -Infinity };

  constructor(private readonly orders: LobsterOrders) {}

  /** Applies a message, and gives the first way in which `row` disagrees with the result, if there is one. */
  follow(message: Message, row: BookRow): string | null {
    const before = this.edges;
    const after = { buy: edgeOf(row, 'buy'), sell: edgeOf(row, 'sell') };
    // Supplies come first, so that the best price never passes through a value that the record did not have.
    for (const side of SIDES) this.supply(side, row, message, before[side], after[side]);
    const { side, price } = message;
    const seen = inView(side, price, before[side]) || inView(side, price, after[side]);
    if (seen || changeBy(message) === 0) this.orders.apply(message);
    this.edges = after;
    const [bids, offers] = [this.compare('buy', row), this.compare('sell', row)];
    return bids ?? offers;
  }

  /** Levels that were out of view, as they stood before the message. */
  private supply(side: Side, row: BookRow, message: Message, before: number, after: number): void {
    if (before === after) return;
    const change = message.side === side ? changeBy(message) : 0;
    const sizes = new Map([...row[side]].filter(([price]) => !inView(side, price, before)));
    if (!inView(side, message.price, before) && inView(side, message.price, after))
      sizes.set(message.price, (sizes.get(message.price) ?? 0) - change);
    const bestFirst = [...sizes].sort(([a], [b]) => (side === 'buy' ? b - a : a - b));
    for (const [price, size] of bestFirst) if (size > 0) this.orders.resize(side, price, size);
  }

  /** Where they differ the book file wins, so one bad row does not spoil all the rows after it. */
  private compare(side: Side, row: BookRow): string | null {
    const levels = this.orders.levels[side];
    let mismatch: string | null = null;
    const correct = (price: number, size: number): void => {
      const ours = levels.get(price)?.size ?? 0;
      if (ours === size) return;
      if (inView(side, price, this.edges[side])) {
        const where = `${side === 'buy' ? 'bid' : 'offered'} at ${formatPrice(priceOf(price))}`;
        mismatch ??= `the messages leave ${counted(ours, 'share')} ${where}, but the book file has ${size.toLocaleString('en-US')}`;
      }
      this.orders.resize(side, price, size);
    };
    row[side].forEach((size, price) => correct(price, size));
    if (levels.size > row[side].size)
      for (const price of levels.keys()) correct(price, row[side].get(price) ?? 0);
    return mismatch;
  }
}
