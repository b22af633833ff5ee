import type { Part } from './book.ts';
import type { CancelReason, EntryCause } from '../events.ts';
import type { Market } from './market.ts';
import { unlist } from './order-index.ts';
import type { Order } from './order.ts';
import type { Price } from '../price.ts';
import type { Ruling } from '../rules.ts';
import { aggression, opposite } from '../side.ts';
import { watch } from './watching.ts';

// The only code that moves shares on and off the book, so that the indexes stay true.

/** Enrols a new order, or one copied from another market. */
export function enrol(market: Market, order: Order): void {
  market.orders.add(order);
  if (!order.pegged || order.cancelling) return;
  market.pegs.add(order);
  if (order.collar === null) market.awaitingCollar[order.side].add(order);
}

/** Puts the shares that are off the book on it, at the order's ranked price and timestamp. */
export function putOnBook(market: Market, order: Order): void {
  const book = market.book(order.side);
  const size = Math.min(order.offBook, order.spec.show ?? order.offBook);
  order.part = book.insert(order, size, order.timestamp, false);
  // RES-1
  if (size < order.offBook) {
    order.parts = [book.insert(order, order.offBook - size, order.timestamp, true), order.part];
  }
  order.onBook = order.offBook;
  order.offBook = 0;
  countShown(market, order, 1);
  watch(market, order);
  stir(market, order);
}

/** Takes shares out of one part. */
export function reducePart(market: Market, part: Part, size: number): void {
  const { order } = part;
  stir(market, order);
  part.size -= size;
  order.onBook -= size;
  if (part.size > 0) return;
  market.book(order.side).remove(part);
  if (order.onBook > 0) {
    order.parts = order.parts.filter((each) => each !== part);
    return;
  }
  order.part = null;
  countShown(market, order, -1);
  unlist(order);
}

/** Takes shares off the book, and leaves the rest in place. */
export function draw(market: Market, order: Order, size: number): void {
  for (let left = size; left > 0;) {
    const part = order.part!;
    const taken = Math.min(left, part.size);
    reducePart(market, part, taken);
    left -= taken;
  }
}

export function lift(market: Market, order: Order, cause: EntryCause, { rule, standing }: Ruling): void {
  const size = order.onBook;
  if (size === 0) return;
  draw(market, order, size);
  order.offBook += size;
  market.emit({ kind: 'lifted', rule, standing, order: order.name, cause, size });
}

/** Moves the order to another ranked price, keeping its timestamps. */
export function rerank(market: Market, order: Order, ranked: Price): void {
  const book = market.book(order.side);
  stir(market, order);
  for (const part of order.parts) book.remove(part);
  order.ranked = ranked;
  order.parts = order.parts
    .toReversed()
    .map((part) => book.insert(order, part.size, part.timestamp, part.reserve))
    .reverse();
}

export function endHold(order: Order): void {
  if (order.heldUntil === null) return;
  order.heldUntil = null;
  unlist(order);
}

/** DISC-7: shares in flight are cancelled when they come back. */
export function cancel(market: Market, order: Order, reason: CancelReason, { rule, standing }: Ruling): void {
  const size = order.onBook + order.offBook;
  draw(market, order, order.onBook);
  order.offBook = 0;
  endHold(order);
  if (order.inFlight > 0) {
    order.cancelling = { reason, rule, standing };
    forgetPeg(market, order);
  }
  retireIfDone(market, order);
  market.emit({
    kind: 'cancelled',
    rule,
    standing,
    order: order.name,
    reason,
    size,
    inFlight: order.inFlight,
  });
}

export function retireIfDone(market: Market, order: Order): void {
  if (order.onBook + order.offBook + order.inFlight > 0) return;
  market.orders.delete(order);
  forgetPeg(market, order);
}

function forgetPeg(market: Market, order: Order): void {
  if (!order.pegged) return;
  market.pegs.delete(order);
  market.awaitingCollar[order.side].delete(order);
}

function countShown(market: Market, order: Order, change: 1 | -1): void {
  const { side, shown } = order;
  if (shown === null) return;
  const book = market.book(side);
  const best = book.shown;
  book.countShown(shown, change);
  // REC-6: the record's best price can move behind an order of the user's.
  if (book.shown !== best || (market.pegs.size > 0 && order.recorded)) market.pricesStale = true;
}

/** A change that no contra order reaches cannot free one to take. */
function stir(market: Market, order: Order): void {
  const { levels, ranges } = market.book(opposite(order.side));
  const key = -aggression(order.side, order.ranked!);
  const seeks = order.rangeEnd !== null || order.reactive;
  if (seeks || (levels.top && levels.top.key >= key) || (ranges.top && ranges.top.key >= key)) {
    market.stirred = true;
  }
}
