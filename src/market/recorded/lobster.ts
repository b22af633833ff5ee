import { formatTime } from '../../engine/clock.ts';
import { BookFollower } from './lobster-book.ts';
import { LobsterOrders } from './lobster-orders.ts';
import { bookRowReader, messageReader, type BookRow } from './lobster-rows.ts';
import type { Reading } from './reading.ts';
import type { Row } from './rows.ts';
import { DataError } from './source.ts';
import { counted } from './summary.ts';
import { placed, repeatsHeader, type Table } from './table.ts';

const HALTS_NOTED = 3;

function parsed<T>(table: Table, row: Row, read: (row: Row) => T): T {
  try {
    return read(row);
  } catch (error) {
    throw placed(error, table, row);
  }
}

/** LOBSTER's rows name no symbol, but the names of its files do. */
export function symbolInName(file: string): string | null {
  return /(?:^|[\\/])([A-Z][A-Z.]{0,7})_[^\\/]*message[^\\/]*$/.exec(file)?.[1] ?? null;
}

export async function readLobster(messages: Table, book: Table | null, reading: Reading): Promise<void> {
  const orders = new LobsterOrders(reading, book !== null);
  const follower = new BookFollower(orders);
  const readMessage = messageReader(messages);
  const readBookRow = book && bookRowReader(book);
  let halts = 0;

  const take = (row: Row, levels: BookRow | null, lastOfBook: boolean): void => {
    const message = readMessage(row);
    orders.time = reading.inOrder(message.time);
    // A cut in the last field shows as a mismatch, unless that level has only now come into view.
    if (
      lastOfBook &&
      [...levels!.buy.keys()].slice(levels!.depth - 1).some((price) => !orders.levels.buy.has(price))
    )
      reading.notes.add(
        'The book file has no line end. If it was cut there, its last size may be incomplete.',
      );
    if (!levels) orders.apply(message);
    const mismatch = levels && follower.follow(message, levels);
    reading.rows++;
    if (levels) reading.rowsChecked++;
    if (mismatch) {
      const cut = lastOfBook ? ' That file has no line end here, so it may be cut short.' : '';
      reading.mismatch({ row: reading.rows, message: `Row ${reading.rows}: ${mismatch}.${cut}` });
    }
    if (message.kind === 'halt' && message.price === -1 && halts++ < HALTS_NOTED)
      reading.notes.add(
        `Trading was halted at ${formatTime(orders.time)}. The replay does not halt your orders.`,
      );
  };

  for (let row; (row = messages.rows.take() ?? (await messages.rows.read()));) {
    if (repeatsHeader(messages, row)) continue;
    let levels: BookRow | null = null;
    let unended = false;
    if (book && readBookRow) {
      const bookRow = book.rows.take() ?? (await book.rows.read());
      if (!bookRow) {
        // A message that is itself cut short is the better thing to report.
        parsed(messages, row, readMessage);
        const reason = `The book file ends after ${counted(reading.rows, 'row')}, but the messages go on.`;
        throw new DataError(book.file, `row ${reading.rows + 1}`, reason, true);
      }
      levels = parsed(book, bookRow, readBookRow);
      unended = !bookRow.ended;
    }
    parsed(messages, row, (each) => take(each, levels, unended));
  }
  if (book && (await book.rows.read()))
    reading.notes.add(
      `The book file goes on after the last message, row ${reading.rows}. The rest is not used.`,
    );
}
