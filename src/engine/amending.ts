import type { Command } from './commands.ts';
import { enterAgain } from './entry.ts';
import type { Ignored } from './events.ts';
import type { Market } from './state/market.ts';
import { isValidPrice, isValidSize } from './price.ts';
import { cancel, draw, lift } from './state/resting.ts';
import { filed, modelled, published, type Ruling } from './rules.ts';
import { isLockedByShownOrder, takeNowIfAble } from './trade-now.ts';
import { speaksOuch } from './validation.ts';

const BY_OWNER = modelled('MATCH-5');

function ignore(
  market: Market,
  { kind: command, order }: Extract<Command, { order: string }>,
  why: Ignored['why'],
  ruling: Ruling,
  value?: Ignored['value'],
): void {
  const { rule, standing } = ruling;
  market.emit({ kind: 'ignored', rule, standing, order, command, why, value });
}

export function cancelOnRequest(market: Market, command: Extract<Command, { kind: 'cancel' }>): void {
  const order = market.orders.get(command.order);
  if (!order || order.cancelling) ignore(market, command, 'too-late', BY_OWNER);
  else cancel(market, order, 'user', order.inFlight > 0 ? modelled('DISC-7') : BY_OWNER);
}

/** MATCH-5: a smaller size keeps the place; anything else is a new entry. */
export function modify(market: Market, command: Extract<Command, { kind: 'modify' }>): void {
  const order = market.orders.get(command.order);
  if (!order) return ignore(market, command, 'too-late', BY_OWNER);
  if (order.inFlight > 0) return ignore(market, command, 'in-flight', modelled('MATCH-5'));

  const open = order.onBook + order.offBook;
  const { size = open, price: limit = order.limit } = command;
  if (!isValidSize(size)) return ignore(market, command, 'bad-size', published('MKT-1'), size);
  if (limit !== null && !isValidPrice(limit))
    return ignore(market, command, 'bad-price', modelled('MKT-1'), limit);
  if (size === open && limit === order.limit)
    return ignore(market, command, 'no-change', modelled('MATCH-5'));

  const ruling = published('MATCH-5');
  const keepsPlace = size < open && limit === order.limit;
  if (!keepsPlace) lift(market, order, 'modify', ruling);
  if (order.onBook > 0) draw(market, order, open - size);
  else order.offBook = size;
  order.limit = limit;
  market.emit({ kind: 'modified', ...ruling, order: order.name, size, limit, keepsPlace });
  if (!keepsPlace) enterAgain(market, order, 'modify');
}

/** OLD-10 */
export function instructTradeNow(market: Market, command: Extract<Command, { kind: 'trade-now' }>): void {
  const order = market.orders.get(command.order);
  if (!market.switches.tradeNowByInstruction || (order && !speaksOuch(order.spec))) {
    ignore(market, command, 'no-instruction', modelled('OLD-10'));
  } else if (!order) ignore(market, command, 'too-late', modelled('OLD-10'));
  else if (isLockedByShownOrder(market, order)) takeNowIfAble(market, order, filed('OLD-10'));
  else ignore(market, command, 'not-locked', filed('OLD-10'));
}
