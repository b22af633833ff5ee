// What can be told of a line from the line alone, so that it holds while the text around it is broken.
import { isStepWord } from '../../scenario/teaching.ts';
import { tokenize } from '../../scenario/reading/tokens.ts';

const HEADINGS = ['lesson', 'scenario'];
const PROSE = ['say', 'ask', 'challenge', 'lesson', 'about', 'right', 'wrong', 'because', 'hint'];
const COMMANDS = ['buy', 'sell', 'quote', 'cancel', 'modify', 'trade-now', 'wait'];
const CLAIMS = ['expect', 'if', 'goal'];
const CARRIERS = ['then', 'solution'];

export type Look =
  | 'heading'
  | 'step'
  | 'keyword'
  | 'claim'
  | 'right'
  | 'wrong'
  | 'prose'
  | 'name'
  | 'buy'
  | 'sell'
  | 'number'
  | 'comment';

export interface Span {
  readonly from: number;
  readonly to: number;
  readonly look: Look;
}

/** In lower case; empty if the line has none. */
export function keywordOf(line: string): string {
  const [, word = ''] = /^\s*([a-z-]+)(?=\s|$)(?!\s*:)/i.exec(line) ?? [];
  return word.toLowerCase() || (tokenize(line).tokens[0]?.word ?? '');
}

export const opensStep = (line: string): boolean => isStepWord(keywordOf(line));
export const opensMarket = (line: string): boolean => HEADINGS.includes(keywordOf(line));
export const isCommandLine = (line: string): boolean => COMMANDS.includes(keywordOf(line));

/** The lines of the step or set-up that holds line `at`, without the blank ones at its end. All count from 0. */
export function blockAround(lines: readonly string[], at: number): { first: number; last: number } {
  const opens = (line: string): boolean => opensStep(line) || opensMarket(line);
  let [first, last] = [at, at];
  while (first > 0 && !opens(lines[first] ?? '')) first--;
  while (last + 1 < lines.length && !opens(lines[last + 1] ?? '')) last++;
  while (last > first && lines[last]?.trim() === '') last--;
  return { first, last };
}

/** Where a text opens: at its first step, or else at its end, where the book has something to show. */
export function openingLine(lines: readonly string[]): number {
  const step = lines.findIndex(opensStep);
  return step < 0 ? lines.length - 1 : step;
}

export function titleOf(text: string): string | null {
  return /^[ \t]*(?:lesson|scenario)[ \t]+(\S.{0,99})/im.exec(text)?.[1]?.trim() ?? null;
}

function lookOfKeyword(word: string): Look {
  if (word === 'right' || word === 'wrong' || word === 'buy' || word === 'sell') return word;
  return isStepWord(word) ? 'step' : CLAIMS.includes(word) ? 'claim' : 'keyword';
}

function codeSpans(line: string, offset: number): Span[] {
  const { label, tokens, comment } = tokenize(line);
  const span = (from: number, length: number, look: Look): Span => ({
    from: offset + from,
    to: offset + from + length,
    look,
  });
  const hash = line.indexOf('#');
  return [
    ...(label ? [span(label.start, label.text.length, 'name')] : []),
    ...tokens.flatMap(({ start, text, word }, index) => {
      if (index === 0 || word === 'buy' || word === 'sell')
        return span(start, text.length, lookOfKeyword(word));
      return /^[$.]?\d/.test(word) ? span(start, text.length, 'number') : [];
    }),
    ...(comment === null ? [] : [span(hash, line.length - hash, 'comment')]),
  ];
}

/** How to colour a line. Spans come in order, and none is empty. */
export function spansOf(line: string): Span[] {
  const word = keywordOf(line);
  if (![...PROSE, ...HEADINGS, ...CARRIERS].includes(word)) return codeSpans(line, 0);
  const from = line.search(/\S/);
  const to = from + word.length;
  const keyword: Span = { from, to, look: lookOfKeyword(word) };
  if (CARRIERS.includes(word)) return [keyword, ...codeSpans(line.slice(to), to)];
  const look = HEADINGS.includes(word) ? 'heading' : 'prose';
  return to < line.length ? [keyword, { from: to, to: line.length, look }] : [keyword];
}
