import type { AwayQuote, Command, OrderSpec } from '../../commands.ts';
import { enter } from './entering.ts';
import { tradeNow } from './matching.ts';
import { isRefusable, pegPrice, setCollars } from './pegging.ts';
import { above, DOLLAR, goodPrice, goodSize, other } from './prices.ts';
import { inMarketHours, settle, wait } from './settling.ts';
import {
  atHiddenPrice,
  bestShown,
  cancel,
  draw,
  flightsOf,
  hasPeg,
  isDisplayed,
  isResting,
  lift,
  nbbo,
  onOuch,
  total,
  type Order,
  type State,
} from './state.ts';
import { breaksProtocol, carriesTradeNow, isInvalid, typeOf } from './validation.ts';

function orderFrom(state: State, spec: OrderSpec): Order {
  const type = typeOf(spec);
  return {
    spec,
    side: spec.side,
    type,
    peg: type === 'midpoint-post-only' ? { to: 'midpoint' } : (spec.peg ?? null),
    ioc: Boolean(spec.ioc || spec.iso || (spec.minimum && isDisplayed(type))),
    tradeNow: carriesTradeNow(state, spec),
    limit: spec.limit === undefined ? null : Number(spec.limit),
    price: null,
    ranked: 0,
    shown: null,
    rangeEnd: null,
    collar: null,
    parts: [],
    offBook: spec.size,
    age: ++state.sequence,
    heldUntil: null,
    atLimit: false,
    entries: 0,
    cancelReason: null,
  };
}

function arrive(state: State, spec: OrderSpec): void {
  const reject = (reason: string): void => void state.endings.set(spec.name, `rejected ${reason}`);
  if (isInvalid(state, spec)) return reject('invalid');
  if (breaksProtocol(state, spec)) return reject('protocol');
  const order = orderFrom(state, spec);
  if (hasPeg(order) && !inMarketHours(state)) return reject('market-hours');
  const price = pegPrice(state, order, nbbo(state));
  const postOnly = order.type === 'midpoint-post-only';
  if (order.peg && price === null && (postOnly || onOuch(spec) || isRefusable(state, order))) {
    const { to } = order.peg;
    order.atLimit =
      order.limit !== null && (to === 'market' || (to === 'primary' && !isDisplayed(order.type)));
    if (!order.atLimit) return reject('no-peg-price');
  }
  if (postOnly && price! <= DOLLAR) return reject('sub-dollar');
  state.orders.push(order);
  setCollars(state);
  enter(state, order, 'arrival');
}

/** MATCH-5. */
function modify(state: State, order: Order, change: Extract<Command, { kind: 'modify' }>): void {
  const open = total(order.parts) + order.offBook;
  const size = change.size ?? open;
  if (flightsOf(state, order).length > 0 || !goodSize(size)) return;
  if (change.price !== undefined && !goodPrice(change.price)) return;
  const limit = change.price === undefined ? order.limit : Number(change.price);
  if (size > open || limit !== order.limit) {
    lift(order);
    Object.assign(order, { limit, offBook: size });
    enter(state, order, 'new');
  } else if (isResting(order)) draw(order, open - size);
  else order.offBook = size;
}

/** OLD-10. */
function instruct(state: State, order: Order): void {
  if (!state.old(10) || !onOuch(order.spec) || !isResting(order) || !atHiddenPrice(order)) return;
  const shown = bestShown(state, other(order.side));
  if (shown !== null && !above(order.side, shown, order.ranked)) tradeNow(state, order);
}

function setQuote(state: State, quote: AwayQuote): void {
  state.quotes = state.quotes.filter((it) => it.venue !== quote.venue);
  for (const side of ['buy', 'sell'] as const)
    if (quote[side]) state.quotes.push({ venue: quote.venue, side, ...quote[side] });
}

export function apply(state: State, command: Command): void {
  Object.assign(state, { trades: [], iocs: [] });
  if (command.kind !== 'wait' && command.kind !== 'set') for (const order of state.orders) order.entries = 0;
  if (command.kind === 'order') arrive(state, command.spec);
  else if (command.kind === 'quote') setQuote(state, command.quote);
  else if (command.kind === 'wait') wait(state, command.duration);
  else if (command.kind === 'set') state[command.setting] = command.duration;
  else {
    const order = state.orders.find((it) => it.spec.name === command.order);
    if (!order) return;
    if (command.kind === 'cancel') cancel(state, order, 'user');
    else if (command.kind === 'modify') modify(state, order, command);
    else instruct(state, order);
  }
  settle(state);
}
