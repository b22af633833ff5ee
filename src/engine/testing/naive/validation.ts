import type { OrderSpec, OrderType, PegSpec } from '../../commands.ts';
import { above, goodPrice, goodSize } from './prices.ts';
import { isDisplayed, onOuch, type State } from './state.ts';

const isPostOnly = (spec: OrderSpec): boolean =>
  spec.type === 'post-only' || spec.type === 'midpoint-post-only';
const hasOffset = (peg: PegSpec): boolean => peg.offset !== undefined && peg.offset.amount !== 0;
const badPeg = (peg: PegSpec): boolean =>
  hasOffset(peg) && (peg.to === 'midpoint' || typeof peg.offset?.amount === 'string');

/** PEG-3. */
export function typeOf(spec: OrderSpec): OrderType {
  const { peg, type } = spec;
  if (!peg || isPostOnly(spec)) return type;
  const hidden =
    peg.to === 'midpoint' || (peg.to === 'primary' && hasOffset(peg) && type !== 'price-to-display');
  return hidden ? 'non-displayed' : type;
}

/** TYPE-8 and NOW-4. */
export function isInvalid(state: State, spec: OrderSpec): boolean {
  const { limit, peg, discretion, minimum, route, show } = spec;
  const reserve = show !== undefined;
  return [
    !goodSize(spec.size),
    limit === undefined ? !peg : !goodPrice(limit),
    peg && badPeg(peg),
    isPostOnly(spec) && (peg || discretion || route || reserve || (spec.tradeNow && !state.old(2))),
    spec.type === 'post-only' && minimum,
    minimum && (!goodSize(minimum.size) || minimum.size > spec.size),
    reserve && (!goodSize(show) || !isDisplayed(typeOf(spec))),
    route && (minimum || spec.iso),
    discretion?.kind === 'fixed' &&
      (!goodPrice(discretion.end) || (!peg && !above(spec.side, Number(discretion.end), Number(limit)))),
    discretion?.kind === 'pegged' &&
      (badPeg(discretion.peg) || (discretion.cap !== undefined && !goodPrice(discretion.cap))),
  ].some(Boolean);
}

/** TYPE-9, NOW-3 and OLD-10. */
export function breaksProtocol(state: State, spec: OrderSpec): boolean {
  if (!onOuch(spec)) return false;
  return [
    spec.discretion,
    spec.peg && spec.peg.to !== 'midpoint',
    spec.route,
    spec.show !== undefined,
    spec.tradeNow && (state.old(10) || typeOf(spec) !== 'non-displayed'),
  ].some(Boolean);
}

export function carriesTradeNow(state: State, spec: OrderSpec): boolean {
  if (isPostOnly(spec) && !state.old(2)) return false;
  if (onOuch(spec) && state.old(10)) return false;
  return Boolean(spec.tradeNow || spec.port?.tradeNow);
}
