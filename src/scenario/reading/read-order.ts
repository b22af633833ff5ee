import type { DiscretionSpec, OrderSpec, OrderType, PegSpec } from '../../engine/commands.ts';
import type { Cursor } from './cursor.ts';
import { nameKey, type Names } from '../names.ts';
import {
  ATTRIBUTE_WORDS,
  OFFSET_WORDS,
  PEG_WORDS,
  PROTOCOL_WORDS,
  ROUTE_WORDS,
  TYPE_WORDS,
} from '../vocabulary.ts';
import { quoted, suggesting } from '../../text/wording.ts';

type Attribute = keyof typeof ATTRIBUTE_WORDS;
type Terms = Omit<OrderSpec, 'name' | 'side'>;

const ORDER_WORDS = { ...TYPE_WORDS, ...ATTRIBUTE_WORDS };

/** Words that only make sense straight after another. */
const BELONGS_AFTER = new Map([
  ['cap', 'a pegged range: discretion peg primary cap 11.05'],
  ['each', 'a minimum: min 200 each'],
  ...Object.keys(OFFSET_WORDS).map((word) => [word, `a peg: peg primary ${word} 0.05`] as const),
  ...Object.keys(PEG_WORDS).map((word) => [word, `peg: peg ${word}`] as const),
  ...Object.keys(PROTOCOL_WORDS).map((word) => [word, `via: via ${word}`] as const),
]);

function readPeg(cursor: Cursor): PegSpec {
  const to = cursor.choose(PEG_WORDS, 'primary, market or midpoint');
  const direction = cursor.accept('passive', 'aggressive');
  return direction ? { to, offset: { direction, amount: cursor.price() } } : { to };
}

function readDiscretion(cursor: Cursor): DiscretionSpec {
  if (!cursor.accept('peg')) {
    cursor.accept('to');
    return { kind: 'fixed', end: cursor.price() };
  }
  const peg = readPeg(cursor);
  return cursor.accept('cap') ? { kind: 'pegged', peg, cap: cursor.price() } : { kind: 'pegged', peg };
}

function readVia(cursor: Cursor, names: Names): Partial<Terms> {
  const token = cursor.peek();
  const port = token && names.ports.get(nameKey(token.text));
  if (port) {
    cursor.take('a port');
    return { protocol: port.protocol, port: { name: port.name, tradeNow: port.tradeNow } };
  }
  if (token && !Object.hasOwn(PROTOCOL_WORDS, token.word)) {
    const known = [...Object.keys(PROTOCOL_WORDS), ...Array.from(names.ports.values(), ({ name }) => name)];
    const advice = 'Use rash, fix, ouch or flite, or declare the port first: port P1 ouch';
    cursor.fail(
      suggesting(`No protocol or port is named ${quoted(token.text)}`, token.text, known, advice),
      token,
    );
  }
  return { protocol: cursor.choose(PROTOCOL_WORDS, 'a protocol or a port') };
}

const ATTRIBUTES: Record<Attribute, (cursor: Cursor, names: Names) => Partial<Terms>> = {
  peg: (cursor) => ({ peg: readPeg(cursor) }),
  discretion: (cursor) => ({ discretion: readDiscretion(cursor) }),
  min: (cursor) => ({ minimum: { size: cursor.size(), each: cursor.accept('each') !== null } }),
  'trade-now': () => ({ tradeNow: true }),
  ioc: () => ({ ioc: true }),
  iso: () => ({ iso: true }),
  route: (cursor) => ({ route: cursor.choose(ROUTE_WORDS, 'passive, reactive or direct') }),
  show: (cursor) => ({ show: cursor.size() }),
  via: readVia,
};

function typeOf(word: keyof typeof TYPE_WORDS): OrderType {
  return word === 'hidden' ? 'non-displayed' : word === 'attributable' ? 'price-to-display' : word;
}

function isAttribute(word: string): word is Attribute {
  return Object.hasOwn(ATTRIBUTES, word);
}

function readWord(cursor: Cursor, names: Names): Partial<Terms> {
  if (cursor.accept('@', 'at')) {
    cursor.once('@', 'The limit is given twice.');
    return { limit: cursor.price() };
  }
  const next = cursor.peek();
  if (next && /^[$.\d]/.test(next.text)) {
    const grouped = /^\d{1,3} \d{3}$/.test(`${cursor.last.text} ${next.text}`);
    const advice = `A limit follows @, as in buy 100 @ 11.00.${grouped ? ' A number has no space in it.' : ''}`;
    cursor.fail(`Unexpected ${quoted(next.text)}. ${advice}`, next);
  }
  const owner = next && BELONGS_AFTER.get(next.word);
  if (owner) cursor.fail(`${quoted(next.text)} belongs straight after ${owner}`, next);

  const word = cursor.choose(ORDER_WORDS, 'an order type or attribute, such as hidden, peg or discretion', [
    ...BELONGS_AFTER.keys(),
  ]);
  if (isAttribute(word)) {
    cursor.once(word);
    return ATTRIBUTES[word](cursor, names);
  }
  cursor.once('type', `An order has one type, and ${quoted(word)} would be its second.`);
  return { type: typeOf(word) };
}

/** All that follows `buy` or `sell`. Whether the exchange accepts it is for the engine to say. */
export function readTerms(cursor: Cursor, names: Names): Terms {
  const terms: Terms = { size: cursor.size(), type: 'price-to-comply' };
  while (cursor.peek()) Object.assign(terms, readWord(cursor, names));
  return terms;
}
