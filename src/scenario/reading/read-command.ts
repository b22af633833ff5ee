import type { Command, QuoteSide } from '../../engine/commands.ts';
import {
  formatPrice,
  inPriceBounds,
  isValidPrice,
  isValidSize,
  MAX_PRICE,
  MAX_SIZE,
  MIN_PRICE,
  type Price,
} from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import type { Cursor } from './cursor.ts';
import { MAX_VENUES } from '../../text/limits.ts';
import { nameKey, validName, type Names } from '../names.ts';
import type { Port } from '../statements.ts';
import {
  DEFAULT_QUOTE_SIZE,
  DEFAULT_VENUE,
  MODIFY_WORDS,
  PROTOCOL_WORDS,
  QUOTE_WORDS,
} from '../vocabulary.ts';
import { quoted } from '../../text/wording.ts';

/** `BID x OFFER` */
export function readPair<T>(cursor: Cursor, read: (side: Side) => T): Record<Side, T> {
  const buy = read('buy');
  cursor.times();
  return { buy, sell: read('sell') };
}

function readQuotePrice(cursor: Cursor): Price | null {
  if (cursor.dash()) return null;
  const price = cursor.price();
  if (typeof price === 'number' && !inPriceBounds(price)) {
    const bounds = `${formatPrice(MIN_PRICE)} to ${formatPrice(MAX_PRICE)}`;
    cursor.fail(`A quote's price runs from ${bounds}. Write - for a missing side.`);
  }
  if (isValidPrice(price)) return price;
  return cursor.fail(`${quoted(cursor.last.text)} is off the tick: 0.01 from $1.00 up, and 0.0001 below.`);
}

function readQuoteSize(cursor: Cursor, mayBeNone: boolean): number {
  const size = cursor.dash() ? 0 : cursor.size();
  if (isValidSize(size) || (mayBeNone && size === 0)) return size;
  const bounds = `${mayBeNone ? 0 : 1} to ${MAX_SIZE.toLocaleString('en-US')}`;
  return cursor.fail(`A quote's size is a whole number from ${bounds}.`);
}

export function readQuote(cursor: Cursor, names: Names): Command {
  const named = /^\p{L}/u.test(cursor.peek()?.text ?? '');
  const venue = named ? validName(cursor.take('a venue')) : DEFAULT_VENUE;
  // The default venue is known from the start, and is not counted.
  if (names.venues.size > MAX_VENUES && !names.venues.has(nameKey(venue)))
    cursor.fail(`A market has at most ${MAX_VENUES} venues.`);
  const prices = readPair(cursor, () => readQuotePrice(cursor));
  const sizes = { size: { buy: DEFAULT_QUOTE_SIZE, sell: DEFAULT_QUOTE_SIZE }, hidden: { buy: 0, sell: 0 } };
  while (cursor.peek()) {
    const word = cursor.choose(QUOTE_WORDS, 'size or hidden');
    cursor.once(word);
    sizes[word] = readPair(cursor, (side) =>
      readQuoteSize(cursor, word === 'hidden' || prices[side] === null),
    );
  }
  const sideOf = (side: Side): QuoteSide | null => {
    const price = prices[side];
    return price === null ? null : { price, size: sizes.size[side], hidden: sizes.hidden[side] };
  };
  return {
    kind: 'quote',
    quote: { venue: names.venues.get(nameKey(venue)) ?? venue, buy: sideOf('buy'), sell: sideOf('sell') },
  };
}

export function readOrderName(cursor: Cursor, names: Names): string {
  return names.order(cursor.take('the name of an order'));
}

export function readModify(cursor: Cursor, names: Names): Command {
  const command = { kind: 'modify', order: readOrderName(cursor, names) } as const;
  while (cursor.peek()) {
    const word = cursor.accept('@', 'at') ? 'price' : cursor.choose(MODIFY_WORDS, 'size or price');
    cursor.once(word);
    Object.assign(command, word === 'size' ? { size: cursor.size() } : { price: cursor.price() });
  }
  return command;
}

export function readPort(cursor: Cursor, names: Names): Port {
  const name = validName(cursor.take('a name for the port'));
  if (names.ports.has(nameKey(name)))
    cursor.fail(`The name ${quoted(name)} is already used by another port.`);
  const protocol = cursor.choose(PROTOCOL_WORDS, 'rash, fix, ouch or flite');
  const tradeNow = cursor.peek() !== undefined;
  if (tradeNow) cursor.choose({ 'trade-now': '' }, 'trade-now');
  return { name, protocol, tradeNow };
}
