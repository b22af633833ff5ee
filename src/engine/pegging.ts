import type { PegSpec } from './commands.ts';
import type { CancelReason, Held } from './events.ts';
import type { Market } from './state/market.ts';
import type { Order } from './state/order.ts';
import { DOLLAR, inPriceBounds, roundPassively, type Price } from './price.ts';
import { filed, modelled, published, type Ruling } from './rules.ts';
import { advance, beyond, capped, opposite, type Side } from './side.ts';
import { speaksOuch } from './validation.ts';
import type { Signal } from './state/watchlist.ts';

/** What the quotes make of an order: its own price, or what becomes of it without one. */
export type Pricing =
  /** `atLimit`: it has no peg price, and stands at its limit (PEG-7). */
  | {
      readonly kind: 'price';
      readonly price: Price;
      readonly reference: Price | null;
      readonly atLimit?: true;
    }
  | { readonly kind: 'hold'; readonly lack: Held['lack']; readonly reference: Price | null }
  | { readonly kind: 'cancel'; readonly reason: CancelReason; readonly ruling: Ruling };

export function readSignal(market: Market, side: Side, signal: Signal): Price | null {
  switch (signal) {
    case 'primary':
      return market.nbbo(side);
    case 'market':
      return market.nbbo(opposite(side));
    case 'midpoint':
      return market.midpoint();
    case 'away-primary':
      return market.away.best(side) ?? bestRecorded(market, side);
    case 'away-contra':
      return market.away.best(opposite(side));
  }
}

/** REC-6: a recorded book has no away quote, so its own best price stands in for one. */
function bestRecorded(market: Market, side: Side): Price | null {
  if (market.counters.recorded === 0) return null;
  for (const { order } of market.book(side).parts()) {
    if (order.recorded) return roundPassively(side, order.ranked!);
  }
  return null;
}

/** PEG-2: a displayed primary peg follows the away quote, so that it never holds up its own price. */
export function pegSignal(order: Order): Signal {
  return order.displayed && order.peg!.to === 'primary' ? 'away-primary' : order.peg!.to;
}

/** Positive if aggressive. */
export function offsetOf({ offset }: PegSpec): number {
  if (!offset) return 0;
  return offset.direction === 'aggressive' ? (offset.amount as Price) : -(offset.amount as Price);
}

/** PEG-1. Null if there is no permissible price. */
export function pegPrice(side: Side, peg: PegSpec, reference: Price | null, cap: Price | null): Price | null {
  if (reference === null) return null;
  const offset = offsetOf(peg);
  const pegged = offset === 0 ? reference : roundPassively(side, advance(side, reference, offset));
  const price = capped(side, pegged, cap);
  return inPriceBounds(price) ? price : null;
}

/** PEG-8: on OUCH and FLITE a midpoint peg keeps its first price. */
export function isPricedOnce(order: Order): boolean {
  return order.peg !== null && speaksOuch(order.spec);
}

/** The price that the order would get if it were new. */
export function priceAfresh(market: Market, order: Order): Pricing {
  if (!order.peg) return { kind: 'price', price: order.limit!, reference: null };
  const reference = readSignal(market, order.side, pegSignal(order));
  const price = pegPrice(order.side, order.peg, reference, order.limit);
  if (price === null) return withoutPegPrice(market, order, reference);
  if (order.spec.type === 'midpoint-post-only' && price <= DOLLAR) {
    return { kind: 'cancel', reason: 'sub-dollar', ruling: modelled('TYPE-6') };
  }
  return { kind: 'price', price, reference };
}

/** The price that a resting or held order should have now. */
export function priceAgain(market: Market, order: Order): Pricing {
  if (!order.peg) return { kind: 'price', price: order.price!, reference: null };
  if (!isPricedOnce(order)) return priceAfresh(market, order);
  const midpoint = market.midpoint();
  if (midpoint === null) return withoutPegPrice(market, order, null);
  if (beyond(order.side, order.price!, midpoint)) {
    return { kind: 'cancel', reason: 'midpoint-moved', ruling: modelled('PEG-8') };
  }
  return { kind: 'price', price: order.price!, reference: midpoint };
}

/** Notes the quote from which the order's price came. */
export function adopt(order: Order, pricing: Exclude<Pricing, { kind: 'cancel' }>): void {
  order.reference = pricing.reference;
  if (pricing.kind === 'price' && !pricing.atLimit) order.hasPegged = true;
}

/** PEG-7, OLD-8: the clause that keeps this peg from being held on entry, if any. */
export function refusalOf(market: Market, order: Order): Ruling | null {
  if (order.spec.route) return filed('PEG-7');
  return market.switches.pegsAreRefused ? filed('OLD-8') : null;
}

/** PEG-7: a displayed market peg, or a non-displayed primary or market peg. */
export function mayStandAtLimit({ peg, displayed }: Order): boolean {
  return peg!.to === 'market' || (peg!.to === 'primary' && !displayed);
}

/** PEG-6 to PEG-8. */
function withoutPegPrice(market: Market, order: Order, reference: Price | null): Pricing {
  const lack = reference === null ? missingQuote(market, order) : 'out-of-bounds';
  const cancel = (ruling: Ruling): Pricing => ({ kind: 'cancel', reason: 'no-peg-price', ruling });
  if (isPricedOnce(order)) return cancel(lack === 'crossed' ? published('PEG-8') : modelled('PEG-8'));
  const refusal = refusalOf(market, order);
  if (refusal && !order.hasPegged && order.limit !== null && mayStandAtLimit(order)) {
    return { kind: 'price', price: order.limit, reference, atLimit: true };
  }
  if (refusal && order.peg!.to !== 'midpoint') return cancel(refusal);
  if (order.ioc) return cancel(modelled('PEG-6'));
  return { kind: 'hold', lack, reference };
}

function missingQuote(market: Market, { peg, side }: Order): Held['lack'] {
  if (peg!.to !== 'midpoint') return (peg!.to === 'primary') === (side === 'buy') ? 'no-bid' : 'no-offer';
  if (market.nbbo('buy') === null) return 'no-bid';
  return market.nbbo('sell') === null ? 'no-offer' : 'crossed';
}
