import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { isMarketData, textOfBook, type BookText } from '../scenario/book-file.ts';
import { MAX_FILE_BYTES, MAX_PROBLEMS, MAX_PROBLEMS_SHOWN } from '../text/limits.ts';
import { readBook } from '../scenario/reading/read.ts';
import type { Scenario } from '../scenario/statements.ts';
import { whyUnreadable } from './files.ts';
import { loadRecordings } from './load-recordings.ts';
import type { Terminal } from './terminal.ts';

/** Reads no more than one byte past the limit, however large the file or pipe is. */
async function readText(file: string): Promise<BookText> {
  try {
    const bytes = await buffer(createReadStream(file, { end: MAX_FILE_BYTES }));
    const read = textOfBook(bytes);
    if (!isMarketData(bytes)) return read;
    const hint = 'If it is market data, use glassbook replay.';
    return { fault: `${'fault' in read ? read.fault : 'This is a table, not a scenario.'} ${hint}` };
  } catch (error) {
    return { fault: whyUnreadable(error, 'a .book file') };
  }
}

/** The file's scenarios; or null, once it has said why they cannot be read. */
export async function loadScenarios(file: string, terminal: Terminal): Promise<Scenario[] | null> {
  const read = await readText(file);
  if ('fault' in read) {
    terminal.error(`${file}: ${read.fault}`);
    return null;
  }
  const { scenarios, problems } = readBook(read.text);
  for (const { line, column, message } of problems.slice(0, MAX_PROBLEMS_SHOWN)) {
    terminal.error(`${file}:${line}:${column}: ${message}`);
  }
  if (problems.length > MAX_PROBLEMS_SHOWN) {
    const more = `${problems.length >= MAX_PROBLEMS ? 'At least ' : ''}${problems.length - MAX_PROBLEMS_SHOWN} more`;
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
