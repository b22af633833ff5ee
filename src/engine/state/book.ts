import { OrderIndex } from './order-index.ts';
import type { Order } from './order.ts';
import type { Price } from '../price.ts';
import { aggression, type Side } from '../side.ts';
import { SortedIndex, type Rung } from './sorted-index.ts';
import { UsersParts } from './users-parts.ts';

/** A place in line. An order has one, unless it has reserve. */
export interface Part {
  readonly order: Order;
  size: number;
  readonly timestamp: number;
  readonly reserve: boolean;
  readonly level: Rung<Level>;
  readonly shownHere: boolean;
  ahead: Part | null;
  behind: Part | null;
  /** The same order's next part. */
  sibling: Part | null;
}

/** One queue: the parts shown at this price, then the hidden ones, each by timestamp (MATCH-1). */
export interface Level {
  readonly price: Price;
  first: Part | null;
  lastShown: Part | null;
  last: Part | null;
}

/** One side of the book. Keys are aggression, so the best price is on top for buys and sells alike. */
export class BookSide {
  readonly levels: SortedIndex<Level>;
  /** Resting orders that have a range, by its end. */
  readonly ranges = new OrderIndex();
  /** Resting reactive orders, by their reach. */
  readonly reactive = new OrderIndex();
  /** The best shown price. */
  shown: Price | null = null;
  /** How many parts are of Trade Now orders. With none, a lock needs no search. */
  tradeNowParts = 0;
  private readonly shownCounts = new SortedIndex(() => 0);
  /** Null until a recorded order comes, since until then every part is the user's. */
  private users: UsersParts | null = null;

  constructor(readonly side: Side) {
    this.levels = new SortedIndex((key) => ({
      price: this.priceOf(key),
      first: null,
      lastShown: null,
      last: null,
    }));
  }

  get best(): Level | null {
    return this.levels.top ? this.levels.top.value : null;
  }

  /** Whether any order ranks at `price` or better. */
  reaches(price: Price): boolean {
    const { top } = this.levels;
    return top !== null && top.key >= aggression(this.side, price);
  }

  /** Queues shares at the order's ranked price. The walk is empty unless the timestamp is an old one. */
  insert(order: Order, size: number, timestamp: number, reserve: boolean): Part {
    if (order.recorded) this.users ??= new UsersParts(this.parts());
    const rung = this.levels.findOrAdd(aggression(this.side, order.ranked!));
    const level = rung.value;
    const shownHere = !reserve && !order.atHiddenPrice;
    let ahead = shownHere ? level.lastShown : level.last;
    while (ahead && ahead.shownHere === shownHere && ahead.timestamp > timestamp) ahead = ahead.ahead;

    const behind = ahead ? ahead.behind : level.first;
    const part: Part = {
      order,
      size,
      timestamp,
      reserve,
      level: rung,
      shownHere,
      ahead,
      behind,
      sibling: null,
    };
    if (ahead) ahead.behind = part;
    else level.first = part;
    if (behind) behind.ahead = part;
    else level.last = part;
    if (shownHere && ahead === level.lastShown) level.lastShown = part;
    if (order.tradeNow) this.tradeNowParts++;
    if (!order.recorded) this.users?.add(part);
    return part;
  }

  remove(part: Part): void {
    if (part.order.tradeNow) this.tradeNowParts--;
    if (!part.order.recorded) this.users?.remove(part);
    const level = part.level.value;
    if (part.ahead) part.ahead.behind = part.behind;
    else level.first = part.behind;
    if (part.behind) part.behind.ahead = part.ahead;
    else level.last = part.ahead;
    if (level.lastShown === part) level.lastShown = part.ahead;
    // Left linked, a finished part would keep its neighbours from the collector, and they theirs.
    part.ahead = part.behind = null;
    if (!level.first) this.levels.remove(part.level);
  }

  /** Counts an order in or out of those shown at a price. */
  countShown(price: Price, change: 1 | -1): void {
    const rung = this.shownCounts.findOrAdd(aggression(this.side, price));
    rung.value += change;
    if (rung.value === 0) this.shownCounts.remove(rung);
    this.shown = this.shownCounts.top ? this.priceOf(this.shownCounts.top.key) : null;
  }

  /** The parts that rank at `price`, in priority. */
  *queue(price: Price): Generator<Part> {
    const level = this.levels.find(aggression(this.side, price));
    for (let part = level?.value.first; part; part = part.behind) yield part;
  }

  /** The parts that rank at `price` or better, or all of them, in priority. */
  *parts(price?: Price): Generator<Part> {
    const worst = price === undefined ? -Infinity : aggression(this.side, price);
    for (let rung = this.levels.top; rung && rung.key >= worst; rung = rung.next) {
      for (let part = rung.value.first; part; part = part.behind) yield part;
    }
  }

  /** The same, less the record's. */
  usersParts(price: Price): Generator<Part> {
    return this.users ? this.users.downTo(aggression(this.side, price)) : this.parts(price);
  }

  private priceOf(key: number): Price {
    return (this.side === 'buy' ? key : -key) as Price;
  }
}
