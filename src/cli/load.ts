import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../scenario/decode.ts';
import { FILE_TOO_LARGE, MAX_FILE_BYTES, MAX_PROBLEMS } from '../scenario/limits.ts';
import { readBook } from '../scenario/read.ts';
import type { Scenario } from '../scenario/statements.ts';
import { whyUnreadable } from './files.ts';
import { loadRecordings } from './load-recordings.ts';
import type { Terminal } from './terminal.ts';

const PROBLEMS_SHOWN = 10;

/** Reads no more than one byte past the limit, however large the file or pipe is. */
async function readText(file: string): Promise<{ text: string } | { error: string }> {
  try {
    const bytes = await buffer(createReadStream(file, { end: MAX_FILE_BYTES }));
    if (bytes.length > MAX_FILE_BYTES) return { error: FILE_TOO_LARGE };
    return { text: decodeText(bytes) };
  } catch (error) {
    return { error: whyUnreadable(error, 'a .book file') };
  }
}

/** The file's scenarios; or null, once it has said why they cannot be read. */
export async function loadScenarios(file: string, terminal: Terminal): Promise<Scenario[] | null> {
  const read = await readText(file);
  if ('error' in read) {
    terminal.error(`${file}: ${read.error}`);
    return null;
  }
  const { scenarios, problems } = readBook(read.text);
  for (const { line, column, message } of problems.slice(0, PROBLEMS_SHOWN)) {
    terminal.error(`${file}:${line}:${column}: ${message}`);
  }
  if (problems.length > PROBLEMS_SHOWN) {
    const more = `${problems.length >= MAX_PROBLEMS ? 'At least ' : ''}${problems.length - PROBLEMS_SHOWN} more`;
    terminal.error(`${file}: ${more} of its lines could not be read.`);
  }
  if (problems.length > 0) return null;
  const found = scenarios.filter(
    ({ title, statements, teaching = [] }) =>
      title !== null || teaching.length > 0 || statements.some(({ kind }) => kind !== 'comment'),
  );
  if (found.length === 0) terminal.error(`${file}: There is no scenario in this file.`);
  return (await loadRecordings(file, found, terminal)) ? found : null;
}
