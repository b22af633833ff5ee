import { useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { openWelcome, sandboxSession } from '../sandbox/session.ts';
import { useComeback, type News, type Waiting } from './comeback.ts';
import { downloadText } from './downloads.ts';
import { openBook, RecentBooks } from './RecentBooks.tsx';
import './storage.css';

const WORDS: Readonly<Record<News['kind'], string>> = {
  back: 'Your book is as you left it.',
  cleared: 'The book is cleared.',
  replaced: 'This took the place of your own book.',
  long: 'Your last book is kept. It is a long run, and takes a while to play again.',
  file: 'Your last book is kept. It replays a file, which the browser needs from you again.',
  unplayable: 'Your last book is kept, but it cannot be played.',
};

const dismiss = (): void => useComeback.setState({ news: null });

function WaitingBook({ waiting }: { readonly waiting: Waiting }): ReactElement {
  const [opening, setOpening] = useState(false);
  const [refusal, setRefusal] = useState(waiting.kind === 'unplayable' ? waiting.message : null);
  async function open(): Promise<void> {
    setOpening(true);
    setRefusal(await openBook(waiting.book));
    setOpening(false);
  }
  return (
    <>
      <p role="status">
        {WORDS[waiting.kind]} {refusal}
      </p>
      <div className="storage-actions">
        <Button aria-disabled={opening} onClick={() => opening || void open()}>
          {opening ? 'Playing it again…' : waiting.kind === 'unplayable' ? 'Try again' : 'Bring it back'}
        </Button>
        <Button onClick={() => downloadText(waiting.book.text)}>Download it</Button>
      </div>
    </>
  );
}

function Ways({ kind }: { readonly kind: News['kind'] }): ReactElement {
  const [listing, setListing] = useState(false);
  if (kind !== 'back')
    return (
      <Button onClick={() => void sandboxSession.getState().undo()}>
        {kind === 'cleared' ? 'Bring it back' : 'Bring yours back'}
      </Button>
    );
  return (
    <>
      <Button title="The book of your first visit. Undo brings this one back" onClick={openWelcome}>
        Start again
      </Button>
      <Button onClick={() => setListing(true)}>Recent books</Button>
      {listing && <RecentBooks onClose={() => setListing(false)} />}
    </>
  );
}

/** Says what became of the user's book, and offers the way back. */
export function BookNews({ news }: { readonly news: News }): ReactElement {
  return (
    <section className="book-news offstage" aria-label="Your book" data-waiting={'book' in news}>
      {'book' in news ? (
        <WaitingBook waiting={news} />
      ) : (
        <>
          <p role="status">{WORDS[news.kind]}</p>
          <div className="storage-actions">
            <Ways kind={news.kind} />
          </div>
        </>
      )}
      <Button variant="plain" className="storage-dismiss" aria-label="Dismiss" onClick={dismiss}>
        ×
      </Button>
    </section>
  );
}
