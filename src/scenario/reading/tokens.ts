import { plainText, unwrapped } from '../../text/plain-text.ts';
import { HYPHENATED } from '../vocabulary.ts';

export interface Token {
  readonly text: string;
  /** In lower case and with plain hyphens, for comparing with keywords. */
  readonly word: string;
  /** From 0. */
  readonly start: number;
}

export interface TokenizedLine {
  /** The name before a colon. */
  readonly label: Token | null;
  readonly tokens: readonly Token[];
  /** What follows `#`. */
  readonly comment: string | null;
}

/** Word ends a line with a vertical tab where it was broken by hand, and with a form feed at the end of a page. */
export const LINE_END = /\r\n|[\n\r\v\f\x85\u2028\u2029]/;

// `@`, `×` and the x of `10.00x10.05` need no spaces around them. `x1` is a name.
const PIECE =
  /[@×]|at(?=\$)|[-$\d.,]+(?=x(?:[-$\d.]|\s|$))|(?<=[-\d.,])x(?=[-$\d.])|x(?=[-$.]|\d+\.)|[^\s@×]+/;
// A word processor may widen the hyphens of a keyword: `price – to – display`, `post--only`.
const SPREAD = HYPHENATED.map((word) => word.replaceAll('-', ' *-+ *')).join('|');
const TOKEN = new RegExp(`(?:${SPREAD})(?![^ @])|${PIECE.source}`, 'gi');

// A title may begin with a colon.
const LABEL = /^( *)(?!scenario )([^ :]+) *:/i;

function token(text: string, start: number): Token {
  const word = text === '×' ? 'x' : text.toLowerCase();
  return { text, word: word.includes('-') ? word.replace(/ +|-(?=-)/g, '') : word, start };
}

export function tokenize(written: string): TokenizedLine {
  const line = unwrapped(written);
  const hash = line.indexOf('#');
  const code = plainText(hash < 0 ? line : line.slice(0, hash));
  const [labelled = '', indent = '', name] = LABEL.exec(code) ?? [];
  const tokens: Token[] = [];
  // `matchAll` would copy the pattern for each line.
  TOKEN.lastIndex = labelled.length;
  for (let match; (match = TOKEN.exec(code));) tokens.push(token(match[0], match.index));
  return {
    label: name === undefined ? null : token(name, indent.length),
    tokens,
    comment: hash < 0 ? null : line.slice(hash + 1).trim(),
  };
}
