import { decodeText } from '../../text/decode.ts';
import { adviceOn, lookalikeOf } from '../../text/wrong-file.ts';
import { HEAD_BYTES, openContent, type Content, type Meter } from './bytes.ts';
import { isItch } from './itch-messages.ts';
import { readItch } from './itch.ts';
import { readLobster } from './lobster.ts';
import { readQuotes } from './quotes.ts';
import type { Reading } from './reading.ts';
import { DataError, type Source } from './source.ts';
import type { Survey } from './summary.ts';
import { openTable, type Table } from './table.ts';

/** Files whose format is known, ready for one pass. */
export interface Recognised extends Pick<Survey, 'format' | 'file' | 'book'> {
  read(reading: Reading): Promise<void>;
}

const EXPECTED =
  'Glassbook reads ITCH 5.0, LOBSTER’s six columns, and CSV files of quotes whose header names a bid and an offer column.';

function tableOf(content: Content, besideAnother: boolean): Table {
  const { file, head } = content;
  const kind = lookalikeOf(head);
  if (kind) throw new DataError(file, null, adviceOn(kind, 'CSV'));
  const table = openTable(content, besideAnother);
  if (table) return table;
  const text = decodeText(head);
  if (text.trim() === '' && head.length < HEAD_BYTES) throw new DataError(file, null, 'This file is empty.');
  if (/^(?:format 1|scenario|lesson|(?:\w+: )?(?:buy|sell) \d)/im.test(text))
    throw new DataError(file, null, 'This is a scenario, not market data. Open it, or use glassbook run.');
  throw new DataError(file, 'at its start', `The format is not known. ${EXPECTED}`);
}

function lobster(messages: Table, book: Table | null): Recognised {
  const read = (reading: Reading): Promise<void> => readLobster(messages, book, reading);
  return { format: 'lobster', file: messages.file, book: book?.file ?? null, read };
}

function recogniseOne(content: Content): Recognised {
  const { file } = content;
  if (isItch(content.head))
    return { format: 'itch', file, book: null, read: (reading) => readItch(content, reading) };
  const table = tableOf(content, false);
  if (table.kind === 'messages') return lobster(table, null);
  if (table.kind === 'quotes')
    return { format: 'quotes', file, book: null, read: (reading) => readQuotes(table, reading) };
  const reason =
    'This looks like a LOBSTER book file, which needs its message file too. A file of quotes needs a header.';
  throw new DataError(file, null, reason);
}

function recognisePair(contents: readonly Content[]): Recognised {
  const tables = contents.map((content) => (isItch(content.head) ? null : tableOf(content, true)));
  const [messages, book] = ['messages', 'book'].map((kind) => tables.find((table) => table?.kind === kind));
  if (messages && book) return lobster(messages, book);
  const odd = contents.findLast(({ file }) => file !== (messages ?? book)?.file) ?? contents[1]!;
  const reason = `Two files must be LOBSTER's messages and their book file, and this is not the ${messages ? 'book' : 'message'} file.`;
  throw new DataError(odd.file, null, reason);
}

/** Opens the files, in either order, lends them to `use`, and closes them whatever happens. */
export async function withFiles<T>(
  sources: readonly Source[],
  meter: Meter,
  use: (files: Recognised) => Promise<T>,
): Promise<T> {
  if (sources.length === 0 || sources.length > 2)
    throw new DataError(sources[2]?.name ?? 'No file', null, "Give one file, or LOBSTER's two.");
  const contents: Content[] = [];
  try {
    for (const source of sources) contents.push(await openContent(source, meter));
    return await use(contents.length === 1 ? recogniseOne(contents[0]!) : recognisePair(contents));
  } finally {
    for (const content of contents) await content.close();
  }
}
