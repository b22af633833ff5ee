import type { Micros } from '../../engine/clock.ts';
import type { Side } from '../../engine/side.ts';
import type { OrderId } from './events.ts';
import type { Message } from './lobster-rows.ts';
import { BadRow } from './numbers.ts';
import { checkResting, type Reading } from './reading.ts';
import { counted } from './summary.ts';

interface Resting {
  readonly id: OrderId;
  readonly side: Side;
  readonly price: number;
  size: number;
}

interface Level {
  size: number;
  readonly orders: Set<Resting>;
  /** Shares that the book file shows and no message added, as one order. */
  supplied: Resting | null;
}

/** The orders that rest, by id and by level. Each change to them is sent on as an event. */
export class LobsterOrders {
  readonly levels: Readonly<Record<Side, Map<number, Level>>> = { buy: new Map(), sell: new Map() };
  time: Micros = 0;
  private readonly resting = new Map<OrderId, Resting>();
  private supplies = 0;

  /** With a book file, a message that takes too much is left for that file to show up as a mismatch. */
  constructor(
    private readonly reading: Reading,
    private readonly hasBook: boolean,
  ) {}

  apply({ kind, id, size, price, side }: Message): void {
    if (kind === 'halt') return;
    if (kind === 'hidden' || kind === 'auction')
      return this.print(kind === 'hidden' ? side : null, size, price);
    const order = this.resting.get(id);
    if (kind === 'add') {
      if (order) throw new BadRow(`It adds order ${id}, which already rests.`);
      return void this.add({ id, side, price, size });
    }
    if (!order) return this.takeUnknown(kind === 'execution' ? kind : 'cancel', side, size, price);
    if (order.side !== side || (order.price !== price && kind !== 'execution'))
      throw new BadRow(
        `Order ${id} was added as a ${order.side} at ${order.price}, not a ${side} at ${price}.`,
      );
    if (size > order.size && !this.hasBook)
      throw new BadRow(`It takes ${counted(size, 'share')} from order ${id}, which has ${order.size}.`);
    this.take(kind, order, kind === 'delete' ? order.size : Math.min(size, order.size), price);
  }

  /** Supplies or removes shares until the level has `size`. */
  resize(side: Side, price: number, size: number): void {
    const level = this.levels[side].get(price);
    if (size > (level?.size ?? 0)) {
      // An order cannot grow, so more shares mean a new order in place of the old.
      if (level?.supplied) this.take('delete', level.supplied, level.supplied.size, price);
      const order = { id: -++this.supplies, side, price, size: size - (level?.size ?? 0) };
      this.add(order).supplied = order;
    } else if (level) {
      for (const order of [...level.orders]) {
        const excess = Math.min(order.size, level.size - size);
        if (excess > 0) this.take('cancel', order, excess, price);
      }
    }
  }

  private takeUnknown(kind: 'cancel' | 'execution', side: Side, size: number, price: number): void {
    this.reading.unknownOrders++;
    const supplied = this.levels[side].get(price)?.supplied;
    if (supplied) this.take(kind, supplied, Math.min(size, supplied.size), price);
    else if (kind === 'execution') this.print(side, size, price);
  }

  private print(side: Side | null, size: number, price: number): void {
    if (size > 0 && price > 0)
      this.reading.emit({ kind: 'print', time: this.time, id: 0, side, size, price });
  }

  private add(order: Resting): Level {
    const { id, side, price, size } = order;
    checkResting(this.resting.set(id, order).size);
    let level = this.levels[side].get(price);
    if (!level) this.levels[side].set(price, (level = { size: 0, orders: new Set(), supplied: null }));
    level.size += size;
    level.orders.add(order);
    this.reading.emit({ kind: 'add', time: this.time, id, side, size, price });
    return level;
  }

  private take(kind: 'cancel' | 'delete' | 'execution', order: Resting, size: number, price: number): void {
    const { id, side } = order;
    const level = this.levels[side].get(order.price)!;
    level.size -= size;
    order.size -= size;
    if (order.size === 0) {
      this.resting.delete(id);
      level.orders.delete(order);
      if (level.supplied === order) level.supplied = null;
      if (level.size === 0) this.levels[side].delete(order.price);
    }
    this.reading.emit({ kind, time: this.time, id, side, size, price });
  }
}
