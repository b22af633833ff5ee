import type { Edition, OrderSpec, PegSpec } from './commands.ts';
import { switchesOf, type Switches } from './editions.ts';
import type { Fault } from './faults.ts';
import { inPriceBounds, isValidPrice, isValidSize, type Price, type TypedPrice } from './price.ts';
import { beyond } from './side.ts';

// What can be said of an order without looking at the market.

/** A zero offset is no offset. */
function hasOffset(peg: PegSpec): boolean {
  return peg.offset !== undefined && peg.offset.amount !== 0;
}

export function isPostOnly(spec: OrderSpec): boolean {
  return spec.type === 'post-only' || spec.type === 'midpoint-post-only';
}

/** TYPE-9: FLITE is like OUCH, and FIX like RASH. */
export function speaksOuch(spec: Pick<OrderSpec, 'protocol'>): boolean {
  return spec.protocol === 'ouch' || spec.protocol === 'flite';
}

/** PEG-3 */
export function isDisplayed(spec: OrderSpec): boolean {
  if (spec.type === 'non-displayed' || spec.type === 'midpoint-post-only') return false;
  if (spec.peg?.to === 'midpoint') return false;
  return !(spec.peg?.to === 'primary' && hasOffset(spec.peg) && spec.type !== 'price-to-display');
}

/** NOW-3, NOW-4: asked for, or switched on for its port. */
export function carriesTradeNow(spec: OrderSpec, switches: Switches): boolean {
  if (spec.tradeNow) return true;
  if (!spec.port?.tradeNow || (switches.tradeNowByInstruction && speaksOuch(spec))) return false;
  return switches.postOnlyCarriesTradeNow || !isPostOnly(spec);
}

/** TYPE-8 and TYPE-9, in the order in which rejections are given. */
export function findFault(spec: OrderSpec, edition: Edition): Fault | null {
  return faultUnder(spec, switchesOf(edition));
}

export function faultUnder(spec: OrderSpec, switches: Switches): Fault | null {
  return (
    sizeAndPriceFault(spec) ??
    postOnlyFault(spec, switches) ??
    attributeFault(spec) ??
    protocolFault(spec, switches)
  );
}

function priceFault(value: TypedPrice): Fault | null {
  if (isValidPrice(value)) return null;
  // Text is either too fine or too large for an integer.
  const inBounds = typeof value === 'string' ? /^\d{1,6}\./.test(value) : inPriceBounds(value);
  return inBounds ? 'price-off-tick' : 'price-out-of-bounds';
}

function sizeAndPriceFault(spec: OrderSpec): Fault | null {
  if (!isValidSize(spec.size)) return 'size-out-of-bounds';
  if (spec.limit !== undefined) return priceFault(spec.limit);
  if (spec.type === 'midpoint-post-only') return 'midpoint-post-only-without-limit';
  return spec.peg ? null : 'no-limit';
}

function postOnlyFault(spec: OrderSpec, switches: Switches): Fault | null {
  if (!isPostOnly(spec)) return null;
  if (spec.peg) return 'post-only-with-peg';
  if (spec.discretion) return 'post-only-with-discretion';
  if (spec.minimum && spec.type === 'post-only') return 'post-only-with-minimum';
  if (spec.route) return 'post-only-with-routing';
  if (spec.show !== undefined) return 'post-only-with-reserve';
  return spec.tradeNow && !switches.postOnlyCarriesTradeNow ? 'post-only-with-trade-now' : null;
}

function attributeFault(spec: OrderSpec): Fault | null {
  if (spec.minimum) {
    if (!isValidSize(spec.minimum.size)) return 'bad-minimum';
    if (spec.minimum.size > spec.size) return 'minimum-above-size';
    if (spec.route) return 'routing-with-minimum';
  }
  if (spec.show !== undefined) {
    if (!isValidSize(spec.show)) return 'bad-reserve';
    if (!isDisplayed(spec)) return 'reserve-not-displayed';
  }
  if (spec.route && spec.iso) return 'routing-with-iso';
  return offsetFault(spec.peg) ?? discretionFault(spec);
}

function offsetFault(peg: PegSpec | undefined): Fault | null {
  if (!peg?.offset || !hasOffset(peg)) return null;
  if (peg.to === 'midpoint') return 'midpoint-with-offset';
  return typeof peg.offset.amount === 'string' || peg.offset.amount < 0 ? 'bad-offset' : null;
}

function discretionFault({ discretion, peg, side, limit }: OrderSpec): Fault | null {
  if (!discretion) return null;
  if (discretion.kind === 'pegged') {
    return discretion.cap === undefined || isValidPrice(discretion.cap)
      ? offsetFault(discretion.peg)
      : 'bad-cap';
  }
  if (!isValidPrice(discretion.end)) return 'bad-range-end';
  return peg || beyond(side, discretion.end, limit as Price) ? null : 'range-not-beyond-price';
}

function protocolFault(spec: OrderSpec, switches: Switches): Fault | null {
  if (!speaksOuch(spec)) return null;
  if (spec.discretion) return 'protocol-discretion';
  if (spec.peg && spec.peg.to !== 'midpoint') return 'protocol-peg';
  if (spec.route) return 'protocol-routing';
  if (spec.show !== undefined) return 'protocol-reserve';
  if (!spec.tradeNow) return null;
  if (switches.tradeNowByInstruction) return 'protocol-trade-now-instruction';
  return isDisplayed(spec) || isPostOnly(spec) ? 'protocol-trade-now' : null;
}
