import type { Order } from './order.ts';
import { SortedIndex, type Rung } from './sorted-index.ts';

export interface Listing {
  readonly index: OrderIndex;
  readonly rung: Rung<Set<Order>>;
}

/** Orders by a threshold, so that finding those past a value costs nothing for the rest. */
export class OrderIndex extends SortedIndex<Set<Order>> {
  constructor() {
    super(() => new Set());
  }

  list(order: Order, key: number): void {
    const rung = this.findOrAdd(key);
    rung.value.add(order);
    (order.listings ??= []).push({ index: this, rung });
  }

  /** Adds to `found` every order listed above `key`. */
  above(key: number, found: Set<Order>): Set<Order> {
    for (let rung = this.top; rung && rung.key > key; rung = rung.next) {
      for (const order of rung.value) found.add(order);
    }
    return found;
  }
}

/** Takes the order out of every index. */
export function unlist(order: Order): void {
  if (!order.listings) return;
  for (const { index, rung } of order.listings) {
    rung.value.delete(order);
    if (rung.value.size === 0) index.remove(rung);
  }
  order.listings = null;
}
