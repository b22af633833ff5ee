import { REPLAY_LINE } from '../../worker/recordings/supplied.ts';
import type { Session } from '../session/types.ts';
import { books, isBlank, type Book } from './books.ts';
import type { Waiting } from './comeback.ts';

/** A longer run takes seconds to play again, so it waits to be asked for. */
const MOST_BEATS_UNASKED = 50_000;
/** The same for a book that is opened only so that Undo can reach it. */
const MOST_BEATS_BEHIND = 10_000;

type Sandbox = Pick<Session, 'open' | 'clear' | 'dryRun'>;

/** A dry run does not put up the dialog that asks for a file. */
async function lacksFile({ dryRun }: Sandbox, { text }: Book): Promise<boolean> {
  const [replay] = text.match(REPLAY_LINE) ?? [];
  return replay !== undefined && (await dryRun(replay)).problems.length > 0;
}

/** Gives the reason if it did not open. */
export async function reopen(sandbox: Sandbox, book: Book): Promise<string | null> {
  if (isBlank(book)) return sandbox.clear().then(() => null);
  const [problem] = await sandbox.open(book.text, { at: book.beat });
  return problem ? `Line ${problem.line}: ${problem.message}` : null;
}

/** Opens a saved book in a blank sandbox, with the one that it replaced an undo away. Null if that went well. */
export async function restoreSandbox(sandbox: Sandbox, book: Book): Promise<Waiting | null> {
  if (await lacksFile(sandbox, book)) return { kind: 'file', book };
  if (book.beats > MOST_BEATS_UNASKED) return { kind: 'long', book };
  const behind = book.before === null ? null : books.find(book.before);
  if (behind && behind.beats <= MOST_BEATS_BEHIND && !(await lacksFile(sandbox, behind)))
    await reopen(sandbox, behind);
  const message = await reopen(sandbox, book);
  return message === null ? null : { kind: 'unplayable', book, message };
}
