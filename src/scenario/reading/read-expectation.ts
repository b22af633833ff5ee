import type { TypedPrice } from '../../engine/price.ts';
import type { Cursor } from './cursor.ts';
import type { Names } from '../names.ts';
import { readOrderName, readPair } from './read-command.ts';
import type { Expectation, IocExpectation, RestingExpectation } from '../statements.ts';
import {
  EXPECT_WORDS,
  IOC_WORDS,
  NONE_WORDS,
  REASON_WORDS,
  RESTING_WORDS,
  SIDE_WORDS,
  STATUS_WORDS,
} from '../vocabulary.ts';

/** `200 @ 11.03` */
function readShares(cursor: Cursor): { size: number; price: TypedPrice } {
  const size = cursor.size();
  cursor.require('@', 'at');
  return { size, price: cursor.price() };
}

function readTrade(cursor: Cursor, names: Names): Expectation {
  const buyer = names.party(cursor.take('the buyer'));
  const seller = names.party(cursor.take('the seller'));
  const trade = { kind: 'trade', buyer, seller, ...readShares(cursor) } as const;
  if (!cursor.peek()) return trade;
  cursor.choose({ taker: '' }, 'taker');
  return { ...trade, taker: names.party(cursor.take('the taker')) };
}

function readIoc(cursor: Cursor, names: Names): Expectation {
  const order = readOrderName(cursor, names);
  let ioc: IocExpectation = { kind: 'ioc', order, ...readShares(cursor), venue: null, iso: false };
  while (cursor.peek()) {
    const word = cursor.choose(IOC_WORDS, 'to or iso');
    cursor.once(word);
    ioc = word === 'iso' ? { ...ioc, iso: true } : { ...ioc, venue: names.venue(cursor.take('a venue')) };
  }
  return ioc;
}

function readQueue(cursor: Cursor, names: Names): Expectation {
  const side = cursor.choose(SIDE_WORDS, 'buy or sell');
  cursor.accept('@', 'at');
  const price = cursor.price();
  const orders: string[] = [];
  while (cursor.peek()) {
    const token = cursor.take('an order');
    orders.push(names.marketOrder(token) ?? names.order(token));
  }
  return { kind: 'queue', side, price, orders };
}

function readResting(cursor: Cursor, order: string): Expectation {
  let resting: RestingExpectation = { kind: 'resting', order, ...readShares(cursor) };
  while (cursor.peek()) {
    const word = cursor.choose(RESTING_WORDS, 'shown, hidden, range or no range');
    if (word === 'shown' || word === 'hidden') {
      cursor.once('shown', 'The shown price is given twice.');
      resting = { ...resting, shown: word === 'shown' ? cursor.price() : null };
    } else {
      cursor.once('range');
      if (word === 'no') cursor.require('range');
      resting = { ...resting, rangeEnd: word === 'range' ? cursor.price() : null };
    }
  }
  return resting;
}

function readStatus(cursor: Cursor, names: Names): Expectation {
  const subject = cursor.take('trade, ioc, no, queue, nbbo or the name of an order');
  // Any other status could be met by a market's order that never existed.
  const markets = cursor.peek()?.word === 'resting' ? names.marketOrder(subject) : null;
  const order = markets ?? names.order(subject, Object.keys(EXPECT_WORDS));
  const status = cursor.accept('canceled')
    ? 'cancelled'
    : cursor.choose(STATUS_WORDS, 'resting, held, filled, in-flight, cancelled or rejected');
  if (status === 'resting') return readResting(cursor, order);
  if ((status !== 'cancelled' && status !== 'rejected') || !cursor.peek())
    return { kind: 'status', order, status };
  const reason = cursor.choose(REASON_WORDS, 'a reason, such as user, ioc or invalid');
  return { kind: 'status', order, status, reason };
}

/** All that follows `expect`. */
export function readExpectation(cursor: Cursor, names: Names): Expectation {
  switch (cursor.accept('trade', 'ioc', 'no', 'queue', 'nbbo')) {
    case 'trade':
      return readTrade(cursor, names);
    case 'ioc':
      return readIoc(cursor, names);
    case 'no':
      return { kind: 'none', of: cursor.choose(NONE_WORDS, 'trade or ioc') };
    case 'queue':
      return readQueue(cursor, names);
    case 'nbbo':
      return { kind: 'nbbo', ...readPair(cursor, () => (cursor.dash() ? null : cursor.price())) };
    case null:
      return readStatus(cursor, names);
  }
}
