import type { Settings } from '../../engine/commands.ts';
import type { Side } from '../../engine/side.ts';
import type { Instruction } from '../../market/instructions.ts';
import { Cursor } from './cursor.ts';
import { readWholeNumber } from './fields.ts';
import type { Names } from '../names.ts';
import { readModify, readOrderName, readPort, readQuote } from './read-command.ts';
import { readExpectation } from './read-expectation.ts';
import { readAdvance, readReplay } from './read-feed.ts';
import { readMarket } from './read-market.ts';
import { readTerms } from './read-order.ts';
import type { StatementBody } from '../statements.ts';
import type { Token, TokenizedLine } from './tokens.ts';
import { EDITION_WORDS, FORMAT, KEYWORDS, SIDE_WORDS, VENUE_WORDS } from '../vocabulary.ts';
import { quoted, suggesting } from '../../text/wording.ts';

/** What one line means: a statement, or something about the scenario or the file as a whole. */
export type Meaning =
  | StatementBody
  | { readonly kind: 'scenario'; readonly title: string | null }
  | { readonly kind: 'format'; readonly format: number }
  | { readonly kind: 'settings'; readonly settings: Partial<Settings> };

export interface Context {
  readonly names: Names;
  /** The keys of every name that the text defines, which an unnamed order must not take. */
  readonly defined: ReadonlySet<string>;
  /** Further words that could have started the line, for the suggestion. */
  readonly also?: readonly string[];
}

type LineReader = (cursor: Cursor, context: Context & { text: string; label: Token | null }) => Meaning;

const command = (value: Instruction): Meaning => ({ kind: 'command', command: value });
const settings = (value: Partial<Settings>): Meaning => ({ kind: 'settings', settings: value });

function order(side: Side): LineReader {
  return (cursor, { names, defined, label }) => {
    const given = label && names.newOrder(label);
    const terms = readTerms(cursor, names);
    return command({ kind: 'order', spec: { name: given ?? names.invent(side, defined), side, ...terms } });
  };
}

const readTitle: LineReader = (cursor, { text }) => {
  // From the line as written, so that the title keeps its own dashes and quotation marks.
  const [title = ''] = text.slice(cursor.last.start + cursor.last.text.length).split('#', 1);
  cursor.skipRest();
  return { kind: 'scenario', title: title.replace(/\s+/g, ' ').trim() || null };
};

const readFormat: LineReader = (cursor) => {
  const format = cursor.field('a format number', readWholeNumber);
  // A later format may have more to say on this line.
  if (format > FORMAT) cursor.skipRest();
  return { kind: 'format', format };
};

/** A new kind of line needs its word in KEYWORDS and its reader here. */
const READERS: Record<keyof typeof KEYWORDS, LineReader> = {
  buy: order('buy'),
  sell: order('sell'),
  quote: (cursor, { names }) => command(readQuote(cursor, names)),
  cancel: (cursor, { names }) => command({ kind: 'cancel', order: readOrderName(cursor, names) }),
  modify: (cursor, { names }) => command(readModify(cursor, names)),
  'trade-now': (cursor, { names }) => command({ kind: 'trade-now', order: readOrderName(cursor, names) }),
  wait: (cursor) => command({ kind: 'wait', duration: cursor.duration() }),
  latency: (cursor) => command({ kind: 'set', setting: 'latency', duration: cursor.duration() }),
  hold: (cursor) => command({ kind: 'set', setting: 'hold', duration: cursor.duration() }),
  port: (cursor, { names }) => ({ kind: 'port', ...readPort(cursor, names) }),
  expect: (cursor, { names }) => ({ kind: 'expect', expectation: readExpectation(cursor, names) }),
  market: (cursor) => command(readMarket(cursor)),
  replay: (cursor, { text }) => command(readReplay(cursor, text)),
  advance: (cursor) => command(readAdvance(cursor)),
  scenario: readTitle,
  rules: (cursor) => settings({ edition: cursor.choose(EDITION_WORDS, 'an edition, such as 2024-05') }),
  venue: (cursor) => settings({ venue: cursor.choose(VENUE_WORDS, 'psx or nasdaq') }),
  start: (cursor) => settings({ start: cursor.time() }),
  seed: (cursor) => settings({ seed: cursor.field('a whole number', readWholeNumber) }),
  format: readFormat,
};

/** Reads a line that is not blank. Throws `Unreadable`. */
export function readLine(text: string, { label, tokens }: TokenizedLine, context: Context): Meaning {
  const cursor = new Cursor(tokens, label);
  const [first, second] = tokens;
  if (
    !label &&
    first &&
    second &&
    !Object.hasOwn(KEYWORDS, first.word) &&
    Object.hasOwn(SIDE_WORDS, second.word)
  ) {
    const advice = "An order's name ends with a colon: A: buy 100 @ 11.00";
    const leads = context.also?.filter((word) => word === 'then' || word === 'solution') ?? [];
    cursor.fail(suggesting(`Unknown word ${quoted(first.text)}`, first.text, leads, advice), first);
  }
  const keyword = label
    ? cursor.choose(SIDE_WORDS, 'buy or sell')
    : cursor.choose(KEYWORDS, 'a command, such as buy, sell, quote, cancel, modify or wait', context.also);
  const meaning = READERS[keyword](cursor, { names: context.names, defined: context.defined, text, label });
  cursor.end();
  return meaning;
}
