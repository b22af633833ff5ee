import type { Micros } from './clock.ts';
import type { Held } from './events.ts';
import type { Market } from './state/market.ts';
import { oldestFirst, type Order } from './state/order.ts';
import { cancel } from './state/resting.ts';
import { filed, modelled, type Ruling } from './rules.ts';
import { watch } from './state/watching.ts';

/** PEG-6: the order waits off the book for a peg price. */
export function hold(market: Market, order: Order, lack: Held['lack']): void {
  const until = market.switches.pegsAreRefused ? null : market.time + market.hold;
  order.heldUntil = until ?? Infinity;
  order.rangeEnd = null;
  watch(market, order);
  market.emit({
    kind: 'held',
    ...holdRuling(order),
    order: order.name,
    size: order.offBook,
    since: market.time,
    until,
    lack,
  });
  if (until === market.time) expire(market, order);
}

export function holdRuling({ heldUntil, spec }: Order): Ruling {
  if (heldUntil === Infinity) return modelled('OLD-8');
  return filed(spec.route ? 'PEG-7' : 'PEG-6');
}

export function nextExpiry(market: Market): Micros {
  return market.holds.top ? -market.holds.top.key : Infinity;
}

export function expireHolds(market: Market): void {
  const due = [...market.holds.above(-market.time - 1, new Set())];
  for (const order of due.sort(oldestFirst)) expire(market, order);
}

function expire(market: Market, order: Order): void {
  cancel(market, order, 'hold-expired', filed('PEG-6'));
}
