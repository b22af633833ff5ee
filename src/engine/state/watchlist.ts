import { OrderIndex } from './order-index.ts';
import type { Order } from './order.ts';
import type { Side } from '../side.ts';

/** What an order's price or range can depend on, seen from the order's own side. */
export type Signal = 'primary' | 'market' | 'midpoint' | 'away-primary' | 'away-contra';

interface Watch {
  readonly side: Side;
  readonly signal: Signal;
  readonly floors: OrderIndex;
  readonly ceilings: OrderIndex;
}

/** Orders asleep until a signal leaves the stretch in which they would not move. Values are aggression. */
export class Watchlist {
  private readonly watches: Watch[] = [];

  sleep(order: Order, signal: Signal, floor: number, ceiling: number): void {
    let watch = this.watches.find((each) => each.side === order.side && each.signal === signal);
    if (!watch) {
      watch = { side: order.side, signal, floors: new OrderIndex(), ceilings: new OrderIndex() };
      this.watches.push(watch);
    }
    if (floor > -Infinity) watch.floors.list(order, floor);
    if (ceiling < Infinity) watch.ceilings.list(order, -ceiling);
  }

  /** Null if nothing wakes, which is the usual case. */
  woken(read: (side: Side, signal: Signal) => number): Set<Order> | null {
    let found: Set<Order> | null = null;
    for (const { side, signal, floors, ceilings } of this.watches) {
      if (!floors.top && !ceilings.top) continue;
      const value = read(side, signal);
      if (floors.top && floors.top.key > value) found = floors.above(value, found ?? new Set());
      if (ceilings.top && ceilings.top.key > -value) found = ceilings.above(-value, found ?? new Set());
    }
    return found;
  }
}
