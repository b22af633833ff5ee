import type { Market } from './state/market.ts';
import type { Order } from './state/order.ts';
import { reducePart } from './state/resting.ts';
import { modelled, published } from './rules.ts';

const ROUND_LOT = 100;

/** RES-2: shows a new part, with a new timestamp, once too little is shown. The order's own age stays. */
export function refresh(market: Market, order: Order): void {
  const reserve = order.part;
  if (!reserve?.reserve) return;
  const show = order.spec.show!;
  if (order.onBook - reserve.size >= Math.min(ROUND_LOT, show)) return;

  const size = Math.min(show, reserve.size);
  const timestamp = ++market.counters.timestamp;
  order.parts = order.parts.toSpliced(1, 0, market.book(order.side).insert(order, size, timestamp, false));
  order.onBook += size;
  reducePart(market, reserve, size);
  const ruling = show < ROUND_LOT ? modelled('RES-2') : published('RES-2');
  market.emit({ kind: 'refreshed', ...ruling, order: order.name, size, timestamp });
}
