import type { Order } from './order.ts';

const EMPTY = 0;

/** FNV-1a, mixed so that the low bits serve. It is never EMPTY, and small enough to be stored unboxed. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff || 1;
}

/**
 * The open orders by name, in a table with linear probing. Under this much coming and going a Map keeps rebuilding
 * itself, and its discarded tables keep finished orders from the collector: that was half the cost of a command.
 */
export class OpenOrders {
  /** Apart from the orders, so that a search reads no order but the one that it finds. */
  private hashes = new Int32Array(16);
  private orders = new Array<Order | undefined>(16).fill(undefined);
  size = 0;
  private arrivals = 0;

  get(name: string): Order | undefined {
    const { hashes, orders } = this;
    const hash = hashOf(name);
    const mask = hashes.length - 1;
    for (let slot = hash & mask; hashes[slot] !== EMPTY; slot = (slot + 1) & mask) {
      if (hashes[slot] === hash && orders[slot]!.name === name) return orders[slot];
    }
    return undefined;
  }

  /** No open order may have its name. */
  add(order: Order): void {
    if (++this.size * 2 > this.hashes.length) this.grow();
    order.arrival = ++this.arrivals;
    this.put(order, hashOf(order.name));
  }

  delete(order: Order): void {
    const { hashes, orders } = this;
    const hash = hashOf(order.name);
    const mask = hashes.length - 1;
    let gap = hash & mask;
    for (; hashes[gap] !== hash || orders[gap] !== order; gap = (gap + 1) & mask) {
      if (hashes[gap] === EMPTY) return;
    }
    // A search stops at a gap, so each later order that had to pass this slot moves back.
    for (let slot = (gap + 1) & mask; hashes[slot] !== EMPTY; slot = (slot + 1) & mask) {
      if (((slot - hashes[slot]!) & mask) < ((slot - gap) & mask)) continue;
      hashes[gap] = hashes[slot]!;
      orders[gap] = orders[slot];
      gap = slot;
    }
    hashes[gap] = EMPTY;
    orders[gap] = undefined;
    this.size--;
  }

  /** In order of arrival. */
  all(): Order[] {
    return this.orders.filter((order) => order !== undefined).sort((a, b) => a.arrival - b.arrival);
  }

  private put(order: Order, hash: number): void {
    const mask = this.hashes.length - 1;
    let slot = hash & mask;
    while (this.hashes[slot] !== EMPTY) slot = (slot + 1) & mask;
    this.hashes[slot] = hash;
    this.orders[slot] = order;
  }

  private grow(): void {
    const { hashes, orders } = this;
    this.hashes = new Int32Array(hashes.length * 2);
    this.orders = new Array<Order | undefined>(hashes.length * 2).fill(undefined);
    orders.forEach((order, slot) => order && this.put(order, hashes[slot]!));
  }
}
