import { quoted } from '../../text/wording.ts';
import { BadRow } from './numbers.ts';

/** Each column's usual names, in lower case and with only letters and digits. The earlier pattern wins. */
type Names<Column extends string> = Readonly<Record<Column, readonly RegExp[]>>;

const ASK = '(?:ask|ofr|offer|off)';
const ZONE = '(?:utc|gmt|et|est|edt|eastern|ny|newyork|local)?';
const named = (...patterns: string[]): RegExp[] => patterns.map((pattern) => new RegExp(`^(?:${pattern})$`));
const price = (side: string): RegExp[] => named(`(?:best)?${side}(?:price|prc|px)?(?:usd|0{0,2}|1)`);
const size = (side: string): RegExp[] =>
  named(
    `(?:best)?${side}(?:size?|sz|qty|quantity|vol|volume|shares|lots)(?:in)?(?:shares|(?:round)?lots|0{0,2}|1)`,
  );

export const QUOTE_COLUMNS = {
  time: named(
    `(?:time|timem|dt|datetime|timestamp|ts)(?:s|ms|us|ns)?${ZONE}`,
    `(?:quote|sip|event|utc|gmt|local)(?:time|timestamp|datetime)${ZONE}|tsevent|seconds`,
    `(?:participant|exchange)(?:time|timestamp)|tsrecv|t`,
  ),
  date: named(`(?:trade|quote)?(?:date|day)${ZONE}`),
  venue: named('ex|exch|exchange|venue', '(?:exchange|venue)(?:code|id|name)|market|marketcenter|mic'),
  bid: [...price('bid'), ...named('bp')],
  bidSize: [...size('bid'), ...named('bs|bsize')],
  ask: [...price(ASK), ...named('ap')],
  askSize: [...size(ASK), ...named('as|asize')],
  symbol: named('symbol|sym|ticker|symroot', 'tickersymbol|stock|security|instrument|ric'),
  suffix: named('symsuffix'),
} satisfies Names<string>;

/** In the order in which LOBSTER writes them. */
export const MESSAGE_COLUMNS = {
  time: named('(?:time|timestamp|seconds|secs?)(?:s|secs?|seconds)?(?:aftermidnight)?|t|ts'),
  type: named('(?:event|message|msg|order)?type|event'),
  id: named('(?:order)?(?:id|ref|reference|number|num|no)|order|oid'),
  size: named('(?:order)?(?:size|shares|qty|quantity|vol|volume|amount)'),
  price: named('price(?:x?10000)?|px'),
  direction: named('(?:trade|order)?(?:direction|dir|side)|buysell'),
} satisfies Names<string>;

export type QuoteColumn = keyof typeof QUOTE_COLUMNS;
/** Each column's place in a row; -1 if the file has none. */
export type Places<Column extends string> = Readonly<Record<Column, number>>;

export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** In `bid, size, ask, size`, each size is that of the price before it. */
export function withSizesNamed(header: readonly string[]): string[] {
  const { bid, ask } = findColumns(header, QUOTE_COLUMNS);
  const isBare = (place: number): boolean =>
    /^(?:size|qty|quantity|shares|lots)\d?$/.test(plainName(header[place] ?? ''));
  if (!isBare(bid + 1) || !isBare(ask + 1)) return [...header];
  const named = (side: string, place: number): string => `${side} ${header[place]!.replace(/\W*\d/, '')}`;
  return header.with(bid + 1, named('bid', bid + 1)).with(ask + 1, named('ask', ask + 1));
}

export function findColumns<Column extends string>(
  header: readonly string[],
  names: Names<Column>,
): Places<Column> {
  const plain = header.map(plainName);
  const places = Object.entries<readonly RegExp[]>(names).map(([column, patterns]) => {
    const pattern = patterns.find((each) => plain.some((name) => each.test(name)));
    const [place = -1, twin] = plain.flatMap((name, index) => (pattern?.test(name) ? index : []));
    if (twin !== undefined && /^(bid|ask|price)/.test(column))
      throw new BadRow(
        `The columns ${quoted(header[place]!)} and ${quoted(header[twin]!)} mean the same. Keep one.`,
      );
    return [column, place];
  });
  return Object.fromEntries(places) as Places<Column>;
}

const LEVEL_COLUMN = new RegExp(`^(?:(${ASK}|sell)|bid|buy)(?:(size|sz|qty|vol|volume)|price|px|)$`);

/** Where a book file's header puts each of LOBSTER's columns; null if it does not name them all by level. */
export function findLevelColumns(header: readonly string[]): number[] | null {
  const found = header.flatMap((written, place) => {
    const name = plainName(written);
    const level = /\d+/.exec(name)?.[0] ?? (header.length === 4 ? '1' : null);
    const match = LEVEL_COLUMN.exec(name.replace(/(?:level|l(?=\d))?\d+/, ''));
    return level && match ? { place, rank: 4 * Number(level) + (match[1] ? 0 : 2) + (match[2] ? 1 : 0) } : [];
  });
  found.sort((a, b) => a.rank - b.rank);
  const first = found[0]?.rank;
  const whole = first !== undefined && first % 4 === 0 && found.length % 4 === 0;
  return whole && found.every(({ rank }, index) => rank === first + index)
    ? found.map(({ place }) => place)
    : null;
}
