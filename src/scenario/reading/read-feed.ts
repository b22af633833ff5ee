import type { Instruction, ReplaySpec } from '../../market/instructions.ts';
import type { Cursor } from './cursor.ts';
import { readWholeNumber } from './fields.ts';
import { MAX_NAME, MAX_PATH, MAX_RUN, MAX_VENUES } from '../../text/limits.ts';
import { REPLAY_WORDS } from '../vocabulary.ts';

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
    else if (word === 'symbol')
      spec = { ...spec, symbol: shortName(cursor, cursor.take('a symbol').text).toUpperCase() };
    else if (word === 'from') spec = { ...spec, from: cursor.time() };
    else spec = { ...spec, venues: readVenues(cursor) };
  }
  return { kind: 'replay', ...spec };
}

/** The marks that may close a quotation, by the one that opens it. */
const CLOSING: Partial<Record<string, string>> = { '"': '"”', '“': '"”', '„': '“”', "'": "'’", '‘': "'’" };

/** From the line as written. A name with spaces stands between quotation marks. */
function readFileName(cursor: Cursor, text: string): string {
  const first = cursor.peek();
  const name = takeFileName(cursor, text);
  if (name.length > MAX_PATH) cursor.fail(`A file's name has at most ${MAX_PATH} characters.`, first);
  return name;
}

function takeFileName(cursor: Cursor, text: string): string {
  const { start } = cursor.take('the name of a file');
  const written = (): string => text.slice(start, cursor.last.start + cursor.last.text.length);
  const closing = CLOSING[text.charAt(start)];
  if (closing) {
    while (written().length < 2 || !closing.includes(written().slice(-1)))
      cursor.take('a closing quotation mark');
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
  if (venues.length > MAX_VENUES) cursor.fail(`A market has at most ${MAX_VENUES} venues.`);
  return venues.map((venue) => shortName(cursor, venue));
}

function shortName(cursor: Cursor, name: string): string {
  return name.length > MAX_NAME ? cursor.fail(`A name has at most ${MAX_NAME} characters.`) : name;
}
