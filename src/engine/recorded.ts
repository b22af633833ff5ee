import type { Part } from './state/book.ts';
import type { OrderSpec, RecordedCommand } from './commands.ts';
import { setAwaitedCollars } from './collar.ts';
import { reportRangeMiss } from './discretion.ts';
import type { Market } from './state/market.ts';
import { planTaking, type Attempt, type Plan } from './matching.ts';
import { Order } from './state/order.ts';
import type { Price } from './price.ts';
import { cancel, draw, enrol, putOnBook } from './state/resting.ts';
import { modelled, type Ruling } from './rules.ts';
import { settle } from './settle.ts';
import { better, opposite, type Side } from './side.ts';
import { answerLock } from './trade-now.ts';
import { reportBlock, trade } from './trading.ts';

// A record says what happened, so nothing here is validated or matched afresh. Only the user's orders can change it.

type Recorded<Kind> = Extract<RecordedCommand, { kind: `recorded-${Kind & string}` }>;

const AS_RECORDED = modelled('REC-1');
const ADD_MEETS_USER = modelled('REC-2');
const TAKER_MEETS_USER = modelled('REC-3');
const LAPSES = modelled('REC-4');
const HIDDEN_TRADE = modelled('REC-5');

/** REC-1, REC-2 */
export function addRecorded(market: Market, command: Recorded<'add'>): void {
  const { order: name, side, size, price, replaces } = command;
  // A name that comes again while still open also stands for a replacement.
  const old = replaces === undefined ? undefined : market.orders.get(replaces);
  if (old) cancel(market, old, 'user', AS_RECORDED);
  const namesake = market.orders.get(name);
  if (namesake) cancel(market, namesake, 'user', AS_RECORDED);
  if (size <= 0) return;

  const order = recordedOrder({ name, side, size, type: 'price-to-comply', limit: price, recorded: 'add' });
  accept(market, order, AS_RECORDED, (namesake ?? old)?.name);
  const attempt: Attempt = { order, how: 'entry', size, reach: price, price };
  meetUsers(market, attempt, planAmongUsers(market, attempt), ADD_MEETS_USER);
  if (order.offBook === 0) return;

  post(market, order, price);
  settle(market);
  reportRangeMiss(market, order);
}

/** REC-1 */
export function cancelRecorded(market: Market, { order: name, size }: Recorded<'cancel'>): void {
  const order = market.orders.get(name);
  if (order) reduce(market, order, size, AS_RECORDED);
  else lapse(market, name, 'cancel');
}

/** REC-1, REC-3 */
export function executeRecorded(market: Market, command: Recorded<'execution'>): void {
  const target = market.orders.get(command.order);
  if (!target) return lapse(market, command.order, 'execution');
  if (command.size <= 0) return;

  const { side, ranked, timestamp } = target;
  const price = command.price ?? ranked!;
  const isAhead = ({ order, shownHere, timestamp: own }: Part): boolean =>
    order.ranked !== ranked || (shownHere && own < timestamp);
  // The taker would not have settled for less than the price that it got.
  const reach = better(side, ranked!, price);
  const search = takersAttempt(command.taker, side, command.size, reach);
  const plan = planAmongUsers(market, search, isAhead);

  const owed = Math.min(command.size, target.onBook);
  const size = Math.min(command.size - plan.size, owed);
  const attempt = sendTaker(market, search, plan.size + size, price, target.name);
  meetUsers(market, attempt, plan, TAKER_MEETS_USER);
  if (size > 0) {
    const fills = [{ part: target.part!, size, price, throughLock: false }];
    trade(market, attempt, { fills, size, passed: null, stopped: null }, AS_RECORDED);
  }
  reduce(market, target, owed - size, TAKER_MEETS_USER);
}

/** REC-5 */
export function printRecorded(market: Market, { size, price, side, taker }: Recorded<'print'>): void {
  let left = size;
  if (side !== null) {
    const search = takersAttempt(taker, side, size, price);
    const plan = planAmongUsers(market, search, ({ order }) => order.ranked !== price);
    if (plan.size > 0) {
      trade(market, sendTaker(market, search, plan.size, price), plan, HIDDEN_TRADE);
      left -= plan.size;
    }
  }
  if (left > 0) market.emit({ kind: 'print', ...HIDDEN_TRADE, size: left, price, side });
}

/** A recorded order meets only the user's parts, and of those only the ones ahead of the order that it really met. */
function planAmongUsers(market: Market, attempt: Attempt, isAhead?: (part: Part) => boolean): Plan {
  const book = market.book(opposite(attempt.order.side));
  const parts = book.usersParts(attempt.reach);
  return planTaking(market, attempt, isAhead ? those(parts, isAhead) : parts);
}

function* those(parts: Iterable<Part>, passes: (part: Part) => boolean): Generator<Part, void> {
  for (const part of parts) if (passes(part)) yield part;
}

function recordedOrder(spec: OrderSpec): Order {
  const order = new Order(spec, false);
  order.price = order.limit;
  return order;
}

/** The unnamed other party to a recorded trade, looking among the user's orders on the side `resting`. */
function takersAttempt(name: string, resting: Side, size: number, reach: Price): Attempt {
  const order = recordedOrder({
    name,
    side: opposite(resting),
    size,
    type: 'price-to-comply',
    limit: reach,
    ioc: true,
    recorded: 'taker',
  });
  return { order, how: 'entry', size, reach, price: reach };
}

/** The taker arrives as an IOC for just the shares that will trade, so nothing of it is left to cancel. */
function sendTaker(market: Market, search: Attempt, size: number, limit: Price, aimedAt?: string): Attempt {
  const order = recordedOrder({ ...search.order.spec, size, limit, aimedAt });
  accept(market, order, aimedAt ? AS_RECORDED : HIDDEN_TRADE);
  return { ...search, order, size };
}

function accept(market: Market, order: Order, { rule, standing }: Ruling, replaces?: string): void {
  market.counters.recorded++;
  enrol(market, order);
  market.emit({
    kind: 'accepted',
    rule,
    standing,
    order: order.name,
    spec: order.spec,
    displayed: true,
    ioc: order.ioc,
    tradeNow: false,
    price: order.price,
    rangeEnd: null,
    collar: null,
    replaces,
  });
}

function meetUsers(market: Market, attempt: Attempt, plan: Plan, ruling: Ruling): void {
  reportBlock(market, attempt.order, plan.passed, false);
  trade(market, attempt, plan, ruling);
}

function post(market: Market, order: Order, price: Price): void {
  order.timestamp = ++market.counters.timestamp;
  order.ranked = order.shown = price;
  putOnBook(market, order);
  market.emit({
    kind: 'posted',
    rule: AS_RECORDED.rule,
    standing: AS_RECORDED.standing,
    order: order.name,
    cause: 'arrival',
    size: order.onBook,
    reserve: 0,
    price,
    ranked: price,
    shown: price,
    rangeEnd: null,
    timestamp: order.timestamp,
    keptBack: null,
  });
  if (market.pegs.size > 0) setAwaitedCollars(market);
  answerLock(market, order);
}

function reduce(market: Market, order: Order, size: number, ruling: Ruling): void {
  if (size <= 0) return;
  if (size >= order.onBook) return cancel(market, order, 'user', ruling);
  draw(market, order, size);
  const { name, onBook, limit } = order;
  market.emit({ kind: 'modified', ...ruling, order: name, size: onBook, limit, keepsPlace: true });
}

/** REC-4 */
function lapse(market: Market, order: string, command: 'cancel' | 'execution'): void {
  market.emit({ kind: 'lapsed', ...LAPSES, target: order, command });
}
