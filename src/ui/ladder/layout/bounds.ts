import { formatPrice, type Price } from '../../../engine/price.ts';
import type { Side } from '../../../engine/side.ts';
import type { OrderView } from '../../../timeline/snapshot.ts';

/** A peg's limit, cap or collar, marked while it is selected. */
export interface Bound {
  readonly side: Side;
  readonly price: Price;
  readonly label: string;
}

export function boundsOf(order: OrderView | undefined): Bound[] {
  if (!order || order.onBook + order.offBook + order.inFlight === 0) return [];
  const { side, peg, type, limit, discretion } = order.spec;
  const bounds = {
    limit: peg || type === 'midpoint-post-only' ? limit : null,
    cap: discretion?.kind === 'pegged' ? discretion.cap : null,
    collar: order.collar,
  };
  return Object.entries(bounds).flatMap(([word, price]) =>
    typeof price === 'number' ? [{ side, price, label: `${word} ${formatPrice(price)}` }] : [],
  );
}
