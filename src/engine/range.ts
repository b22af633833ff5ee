import type { Market } from './state/market.ts';
import { oldestFirst, type Order } from './state/order.ts';
import { pegPrice, readSignal } from './pegging.ts';
import { roundPassively, type Price } from './price.ts';
import { filed, modelled } from './rules.ts';
import { beyond } from './side.ts';
import { watch } from './state/watching.ts';

/** DISC-1: works out the range end for the order's own price. Returns whether the collar cut it (PEG-9). */
export function setRange(market: Market, order: Order): boolean {
  const { side, collar, spec } = order;
  if (!spec.discretion) return false;

  let end: Price | null;
  if (spec.discretion.kind === 'fixed') end = spec.discretion.end as Price;
  else {
    const { peg, cap } = spec.discretion;
    order.rangeReference = readSignal(market, side, peg.to);
    end = pegPrice(side, peg, order.rangeReference, (cap as Price | undefined) ?? null);
  }
  const cut = end !== null && collar !== null && beyond(side, end, collar);
  if (cut) end = roundPassively(side, collar);
  order.rangeEnd = end !== null && order.price !== null && beyond(side, end, order.price) ? end : null;
  return cut;
}

/** A move of the range alone keeps the timestamp. */
export function updateRanges(market: Market, orders: Iterable<Order>): void {
  for (const order of [...orders].sort(oldestFirst)) {
    if (order.onBook === 0 || !order.spec.discretion) continue;
    const from = order.rangeEnd;
    const cut = setRange(market, order);
    watch(market, order);
    if (order.rangeEnd === from) continue;
    market.stirred = true;
    const ruling = cut ? modelled('PEG-9') : order.rangeEnd === null ? modelled('DISC-1') : filed('DISC-1');
    market.emit({ kind: 'range-moved', ...ruling, order: order.name, from, rangeEnd: order.rangeEnd });
  }
}
