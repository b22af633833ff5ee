import { tokenize } from './tokens.ts';
import {
  ATTRIBUTE_WORDS,
  EDITION_WORDS,
  EXPECT_WORDS,
  IOC_WORDS,
  KEYWORDS,
  MODIFY_WORDS,
  NONE_WORDS,
  OFFSET_WORDS,
  PEG_WORDS,
  PROTOCOL_WORDS,
  QUOTE_WORDS,
  REASON_WORDS,
  RESTING_WORDS,
  ROUTE_WORDS,
  SIDE_WORDS,
  STATUS_WORDS,
  TYPE_WORDS,
  VENUE_WORDS,
  type Words,
} from './vocabulary.ts';

export interface KnownNames {
  readonly orders: readonly string[];
  readonly venues: readonly string[];
  readonly ports: readonly string[];
}

export interface Option {
  readonly text: string;
  readonly detail: string;
}

/** An option replaces the line's characters from `from` up to `to`. */
export interface Completion {
  readonly from: number;
  readonly to: number;
  readonly options: Option[];
}

/** What may come next, given the lower-case words between the keyword and the cursor. */
type Completer = (after: readonly string[], names: KnownNames) => Option[];

const MAX_OPTIONS = 50;

function options(words: Words, given: readonly string[] = []): Option[] {
  return Object.entries(words).flatMap(([text, detail]) => (given.includes(text) ? [] : [{ text, detail }]));
}

const named = (names: readonly string[], detail: string): Option[] => names.map((text) => ({ text, detail }));
const orders = (names: KnownNames): Option[] => named(names.orders, 'an order');
const venues = (names: KnownNames): Option[] => named(names.venues, 'an away venue');
const isValue = (word = ''): boolean => /^[-$.\d]/.test(word);

function firstWord(words: Words): Completer {
  return (after) => (after.length === 0 ? options(words) : []);
}

const orderName: Completer = (after, names) => (after.length === 0 ? orders(names) : []);

const order: Completer = (after, names) => {
  const last = after.at(-1);
  const before = after.at(-2);
  if (last === undefined) return [];
  if (last === 'peg') return options(PEG_WORDS);
  if (last === 'discretion') return options({ peg: 'a pegged range end; or type a price' });
  if (last === 'route') return options(ROUTE_WORDS);
  if (last === 'via') return [...options(PROTOCOL_WORDS), ...named(names.ports, 'a port')];
  const wantsNumber = ['@', 'at', 'min', 'show', 'cap', 'passive', 'aggressive'].includes(last);
  if (wantsNumber && before !== 'route') return [];

  const soFar = after.join(' ');
  const given = after.filter((word, index) => word !== 'peg' || after[index - 1] !== 'discretion');
  return options(
    {
      ...(after.length === 1 && { '@': 'its limit price' }),
      ...(/peg (primary|market)$/.test(soFar) && OFFSET_WORDS),
      ...(/discretion peg \w+( (passive|aggressive) \S+)?$/.test(soFar) && {
        cap: 'the furthest that the range goes',
      }),
      ...(before === 'min' && { each: 'from every order singly' }),
      ...ATTRIBUTE_WORDS,
      ...(!after.some((word) => Object.hasOwn(TYPE_WORDS, word)) && TYPE_WORDS),
    },
    given,
  );
};

const quote: Completer = (after, names) => {
  if (after.length === 0) return venues(names);
  if (!isValue(after.at(-1))) return [];
  return after.at(-2) === 'x' ? options(QUOTE_WORDS, after) : options({ x: 'between the bid and the offer' });
};

const resting: Completer = (after) => {
  const last = after.at(-1);
  if (last === 'no') return options({ range: 'it has no range' });
  if (after.length < 3 || (!isValue(last) && last !== 'hidden' && after.at(-2) !== 'no')) return [];
  return options(RESTING_WORDS, [
    ...(after.includes('shown') || after.includes('hidden') ? ['shown', 'hidden'] : []),
    ...(after.includes('range') ? ['range', 'no'] : []),
  ]);
};

const expectation: Completer = ([subject, ...rest], names) => {
  const last = rest.at(-1);
  switch (subject) {
    case undefined:
      return [...options(EXPECT_WORDS), ...orders(names)];
    case 'no':
      return firstWord(NONE_WORDS)(rest, names);
    case 'nbbo':
      return [];
    case 'queue':
      return rest.length < 2 ? firstWord(SIDE_WORDS)(rest, names) : orders(names);
    case 'trade':
      if (rest.length < 2 || last === 'taker') return [...orders(names), ...venues(names)];
      return rest.length === 5 ? options({ taker: 'which of the two took' }) : [];
    case 'ioc':
      if (rest.length < 4) return orderName(rest, names);
      return last === 'to' ? venues(names) : options(IOC_WORDS, rest);
    default:
      if (rest[0] === 'resting') return resting(rest.slice(1), names);
      if (rest.length === 1 && (last === 'cancelled' || last === 'rejected')) return options(REASON_WORDS);
      return firstWord(STATUS_WORDS)(rest, names);
  }
};

const COMPLETERS = new Map<string, Completer>(
  Object.entries({
    buy: order,
    sell: order,
    quote,
    cancel: orderName,
    'trade-now': orderName,
    modify: (after, names) =>
      after.length % 2 === 1 ? options(MODIFY_WORDS, after.slice(1)) : orderName(after, names),
    wait: firstWord({
      '1ms': 'a millisecond',
      '500ms': 'half a second',
      '1s': 'as long as a peg is held by default',
    }),
    latency: firstWord({ '0ms': 'generated orders arrive at once', '2ms': 'long enough to race them' }),
    hold: firstWord({ '1s': 'the default', '500ms': 'half a second' }),
    port: (after) =>
      options(
        after.length === 1 ? PROTOCOL_WORDS : after.length === 2 ? { 'trade-now': 'for all its orders' } : {},
      ),
    expect: expectation,
    rules: firstWord(EDITION_WORDS),
    venue: firstWord(VENUE_WORDS),
  } satisfies Record<string, Completer>),
);

/** The words that fit at `cursor` and begin with what has been typed of the word there. */
export function complete(line: string, cursor: number, names: KnownNames): Completion {
  const { label, tokens, comment } = tokenize(line.slice(0, cursor));
  const last = tokens.at(-1);
  const typed = last && last.start + last.text.length === cursor ? last : null;
  const [keyword, ...after] = (typed ? tokens.slice(0, -1) : tokens).map(({ word }) => word);
  const fitting =
    keyword === undefined
      ? options(label ? SIDE_WORDS : KEYWORDS)
      : (COMPLETERS.get(keyword)?.(after, names) ?? []);
  const matching = fitting.filter(
    ({ text }) => comment === null && text.toLowerCase().startsWith(typed?.word ?? ''),
  );
  return {
    from: typed?.start ?? cursor,
    to: cursor + line.slice(cursor).search(/[\s#@]|$/),
    options: matching.slice(0, MAX_OPTIONS),
  };
}
