import type { Market } from './state/market.ts';
import type { Order } from './state/order.ts';
import { inPriceBounds, tickBehind, type Price } from './price.ts';
import { better, capped, opposite, reaches } from './side.ts';

export interface Placement {
  readonly ranked: Price;
  readonly shown: Price | null;
}

/**
 * TYPE-1 to TYPE-4: where an order with this own price ranks and shows. `ground` is a shown price that it
 * already has, and keeps against a locking away quote. Null if there is no valid price to show.
 */
export function place(market: Market, order: Order, price: Price, ground: Price | null): Placement | null {
  const { side } = order;
  const away = market.away.best(opposite(side));
  const ranked = capped(side, price, away);
  if (!order.displayed) return { ranked, shown: null };

  const shown = better(
    side,
    away !== null && reaches(side, price, away) ? tickBehind(side, away) : price,
    ground,
  );
  if (!inPriceBounds(shown)) return null;
  return { ranked: order.spec.type === 'price-to-display' ? shown : better(side, ranked, shown), shown };
}

/** TYPE-5: once posted, a Post-Only order never moves up, but its ranked price may fall back. */
export function placePostedPostOnly(market: Market, { side, ranked, shown }: Order): Placement {
  return { ranked: better(side, capped(side, ranked!, market.away.best(opposite(side))), shown), shown };
}

/** TYPE-5: a Post-Only order steps back from a shown order that it would lock or cross. */
export function postOnlyPrice(market: Market, { side, price }: Order): Price {
  const shown = market.book(opposite(side)).shown;
  return shown !== null && reaches(side, price!, shown) ? tickBehind(side, shown) : price!;
}
