import { expectation } from './complete-expectation.ts';
import { FEED_COMPLETERS } from './complete-feed.ts';
import { LESSON_COMPLETERS } from './complete-lesson.ts';
import {
  firstWord,
  isValue,
  named,
  options,
  orderName,
  venues,
  type Completer,
  type KnownNames,
  type Option,
} from './completer.ts';
import { LESSON_WORDS } from '../lesson-vocabulary.ts';
import { tokenize } from '../reading/tokens.ts';
import {
  ATTRIBUTE_WORDS,
  EDITION_WORDS,
  KEYWORDS,
  MODIFY_WORDS,
  OFFSET_WORDS,
  PEG_WORDS,
  PROTOCOL_WORDS,
  QUOTE_WORDS,
  ROUTE_WORDS,
  SIDE_WORDS,
  TYPE_WORDS,
  VENUE_WORDS,
} from '../vocabulary.ts';

export type { KnownNames, Option };

/** An option replaces the line's characters from `from` up to `to`. */
export interface Completion {
  readonly from: number;
  readonly to: number;
  readonly options: Option[];
}

const MAX_OPTIONS = 50;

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

/** The commands that may follow each of these words. */
const MOVES = {
  then: ['buy', 'sell', 'quote', 'cancel', 'modify', 'wait', 'latency', 'hold', 'trade-now'],
  solution: ['buy', 'sell', 'cancel', 'modify', 'trade-now', 'port'],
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
    ...FEED_COMPLETERS,
    rules: firstWord(EDITION_WORDS),
    venue: firstWord(VENUE_WORDS),
  } satisfies Record<string, Completer>),
);

function firstWords(lead: string | undefined, inLesson: boolean): Option[] {
  if (lead !== 'then' && lead !== 'solution') return options({ ...KEYWORDS, ...(inLesson && LESSON_WORDS) });
  return options(KEYWORDS).filter(({ text }) => MOVES[lead].includes(text));
}

/** The words that fit at `cursor` and begin with what has been typed of the word there. */
export function complete(line: string, cursor: number, names: KnownNames, inLesson = false): Completion {
  const start = line.slice(0, cursor);
  const [prefix = '', lead] = (inLesson && /^\s*(then|solution)\s(?!\s*:)/i.exec(start)) || [];
  const { label, tokens, comment } = tokenize(start.slice(prefix.length).padStart(start.length));
  const last = tokens.at(-1);
  const typed = last && last.start + last.text.length === cursor ? last : null;
  const [keyword, ...after] = (typed ? tokens.slice(0, -1) : tokens).map(({ word }) => word);
  const completer = COMPLETERS.get(keyword ?? '') ?? (inLesson ? LESSON_COMPLETERS.get(keyword ?? '') : null);
  const opening = label ? options(SIDE_WORDS) : firstWords(lead?.toLowerCase(), inLesson);
  const fitting = keyword === undefined ? opening : (completer?.(after, names) ?? []);
  const matching = fitting.filter(
    ({ text }) => comment === null && text.toLowerCase().startsWith(typed?.word ?? ''),
  );
  return {
    from: typed?.start ?? cursor,
    to: cursor + line.slice(cursor).search(/[\s#@]|$/),
    options: matching.slice(0, MAX_OPTIONS),
  };
}
