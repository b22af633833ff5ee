import { useState, type ReactElement } from 'react';
import { count } from '../../explain/words.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { sandboxSession } from '../sandbox/session.ts';
import { titleOf } from '../write/lines.ts';
import { books, isBlank, type Book } from './books.ts';
import { useComeback } from './comeback.ts';
import { downloadText } from './downloads.ts';
import { reopen } from './restore-sandbox.ts';
import type { Shelved } from './shelf.ts';
import './storage.css';

const WHEN = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' });

/** Gives the reason if it did not open. */
export async function openBook(book: Book): Promise<string | null> {
  const reason = await reopen(sandboxSession.getState(), book);
  if (reason !== null) return reason;
  const { news } = useComeback.getState();
  if (news && 'book' in news && news.book.text === book.text) useComeback.setState({ news: null });
  location.hash = '#/sandbox';
  return null;
}

/** Books of one title are told apart by how they end. */
const lastLineOf = (text: string): string => text.trimEnd().slice(-200).split('\n').at(-1) ?? '';

/** The books of every tab, open or closed. A deleted one stays listed until the list closes, to be brought back. */
export function RecentBooks({ onClose }: { readonly onClose: () => void }): ReactElement {
  const [listed] = useState(() => books.list().filter((book) => book.changed > 0 && !isBlank(book)));
  const [own] = useState(() => books.heldId());
  const [deleted, setDeleted] = useState<readonly Book[]>([]);
  const [refusal, setRefusal] = useState<string | null>(null);

  function toggle(book: Shelved<Book>): void {
    const gone = deleted.includes(book);
    if (gone) books.put(book.id, book);
    else books.remove(book.id);
    setDeleted(gone ? deleted.filter((each) => each !== book) : [...deleted, book]);
  }

  async function open(book: Book): Promise<void> {
    const reason = await openBook(book);
    if (reason === null) onClose();
    else setRefusal(`That book is kept, but it did not open. ${reason}`);
  }

  return (
    <Dialog title="Recent books" onClose={onClose}>
      <p className="soft">
        The books of all your tabs, open or closed, are kept in this browser. One that you changed stays until
        you delete it.
      </p>
      {refusal && (
        <p className="recent-refusal" role="alert">
          {refusal}
        </p>
      )}
      <ul className="recent-books">
        {listed.length === 0 && <li>You have no books yet.</li>}
        {listed.map((book) => {
          const title = titleOf(book.text) ?? 'Untitled';
          const gone = deleted.includes(book);
          const action = gone ? 'Restore' : 'Delete';
          const beats = `${count(book.beats)} ${book.beats === 1 ? 'beat' : 'beats'}`;
          return (
            <li key={book.id}>
              <button type="button" disabled={gone} onClick={() => void open(book)}>
                <b>{title}</b> <code>{lastLineOf(book.text)}</code>{' '}
                <small>
                  {gone
                    ? 'Deleted'
                    : `${book.edited ? 'Changed' : 'Opened'} ${WHEN.format(book.changed)} · ${beats}`}
                </small>
              </button>
              <Button
                variant="plain"
                aria-label={`Download ${title}`}
                onClick={() => downloadText(book.text)}
              >
                Download
              </Button>
              {book.id === own ? (
                <span className="soft">This tab</span>
              ) : (
                <Button variant="plain" aria-label={`${action} ${title}`} onClick={() => toggle(book)}>
                  {action}
                </Button>
              )}
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}
