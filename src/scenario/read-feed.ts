import type { Instruction, ReplaySpec } from '../market/instructions.ts';
import type { Cursor } from './cursor.ts';
import { readTime, readWholeNumber } from './fields.ts';
import { MAX_RUN } from './limits.ts';
import { REPLAY_WORDS } from './vocabulary.ts';

export function readAdvance(cursor: Cursor): Instruction {
  const count = cursor.field('a number of commands', readWholeNumber);
  if (count < 1 || count > MAX_RUN)
    cursor.fail(`A market advances by 1 to ${MAX_RUN.toLocaleString('en-US')} commands, the longest run.`);
  return { kind: 'advance', count };
}

export function readReplay(cursor: Cursor, text: string): Instruction {
  let spec: ReplaySpec = { file: readFileName(cursor, text) };
  while (cursor.peek()) {
    const word = cursor.choose(REPLAY_WORDS, 'book, symbol, venues or from');
    cursor.once(word);
    if (word === 'book') spec = { ...spec, book: readFileName(cursor, text) };
    else if (word === 'symbol') spec = { ...spec, symbol: cursor.take('a symbol').text.toUpperCase() };
    else if (word === 'from') spec = { ...spec, from: cursor.field('a time of day', readTime) };
    else spec = { ...spec, venues: readVenues(cursor) };
  }
  return { kind: 'replay', ...spec };
}

const CLOSING_QUOTE = /["”]$/;

/** From the line as written. A name with spaces stands between quotation marks. */
function readFileName(cursor: Cursor, text: string): string {
  const { start } = cursor.take('the name of a file');
  const written = (): string => text.slice(start, cursor.last.start + cursor.last.text.length);
  if (/^["“]/.test(written())) {
    while (!CLOSING_QUOTE.test(written().slice(1))) cursor.take('a closing quotation mark');
    return written().slice(1, -1);
  }
  // A name such as 10x10.csv is several tokens with no space between them.
  while (cursor.peek()?.start === start + written().length) cursor.take('');
  return written();
}

function readVenues(cursor: Cursor): string[] {
  const venues: string[] = [];
  do venues.push(...cursor.take('a venue').text.split(',').filter(Boolean));
  while (cursor.peek() && !Object.hasOwn(REPLAY_WORDS, cursor.peek()!.word));
  return venues;
}
