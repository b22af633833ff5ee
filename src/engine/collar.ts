import type { Market } from './state/market.ts';
import { oldestFirst, type Order } from './state/order.ts';
import { collarFrom } from './money.ts';
import type { Price } from './price.ts';
import { modelled } from './rules.ts';
import { beyond, opposite, SIDES } from './side.ts';

// PEG-9

export function setCollarOnArrival(market: Market, order: Order): void {
  const contra = market.nbbo(opposite(order.side));
  order.collar = contra === null ? null : collarFrom(order.side, contra);
}

/** With no contra quote on arrival, the first to appear sets the collar. */
export function setAwaitedCollars(market: Market): void {
  for (const side of SIDES) {
    const waiting = market.awaitingCollar[side];
    const contra = waiting.size > 0 ? market.nbbo(opposite(side)) : null;
    if (contra === null) continue;
    for (const order of [...waiting].sort(oldestFirst)) {
      order.collar = collarFrom(side, contra);
      market.newlyCollared.add(order);
      market.emit({ kind: 'collar-set', ...modelled('PEG-9'), order: order.name, collar: order.collar });
    }
    waiting.clear();
    market.pricesStale = true;
  }
}

/** A fixed price has no collar, even where the range is pegged. */
export function pastCollar(order: Order, price: Price): boolean {
  return order.peg !== null && order.collar !== null && beyond(order.side, price, order.collar);
}
