import { useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { downloadText, downloadUnreadable } from './downloads.ts';
import { RecentBooks } from './notices.tsx';
import { downloadProgress } from './progress-file.ts';
import type { Work } from './shelf.ts';
import './storage.css';
import { atRisk, erase, FORMAT, unreadable, useTrouble, type Unsaved } from './stored.ts';

const CAUSES: Readonly<Record<Unsaved['cause'], string>> = {
  full: 'This browser’s storage is full.',
  blocked: 'This browser blocks storage.',
  unreadable: 'Data that cannot be read is in its place.',
};

/** By the first word of a name. */
const KINDS: Readonly<Record<string, string>> = {
  book: 'a book',
  draft: 'a draft',
  lesson: 'course progress',
  'latest-lesson': 'course progress',
  quiz: 'a quiz',
  theme: 'the theme',
};

const kindOf = (name: string): string => name.replace(/^tab:/, '').split(':')[0] ?? '';

/** It can be dismissed, and comes back with a new `key`. */
function Notice({ children }: { readonly children: ReactNode }): ReactElement | null {
  const [dismissed, setDismissed] = useState(false);
  if (dismissed) return null;
  return (
    <div className="storage-notice">
      {children}
      <Button
        variant="plain"
        className="storage-dismiss"
        aria-label="Dismiss"
        onClick={() => setDismissed(true)}
      >
        ×
      </Button>
    </div>
  );
}

function NotSaved({
  entries,
  cause,
}: {
  entries: [string, Unsaved][];
  cause: Unsaved['cause'];
}): ReactElement {
  const [listing, setListing] = useState(false);
  const of = (...kinds: string[]): [string, Unsaved][] =>
    entries.filter(([name]) => kinds.includes(kindOf(name)));
  const latestText = (kind: string): string =>
    of(kind)
      .map(([, { raw }]) => (JSON.parse(raw) as { value: Work }).value)
      .reduce((latest, each) => (each.changed > latest.changed ? each : latest)).text;
  const progress = of('lesson', 'quiz');
  return (
    <>
      <p role="alert">
        <b>Your work is not being saved.</b> {CAUSES[cause]} You can carry on, but download what you want to
        keep before you close the page.
      </p>
      <div className="storage-actions">
        {['book', 'draft'].map(
          (kind) =>
            of(kind).length > 0 && (
              <Button key={kind} onClick={() => downloadText(latestText(kind))}>
                Download the {kind}
              </Button>
            ),
        )}
        {progress.length > 0 && <Button onClick={() => downloadProgress()}>Download progress</Button>}
        {cause === 'full' && <Button onClick={() => setListing(true)}>Make room</Button>}
      </div>
      {listing && <RecentBooks onClose={() => setListing(false)} />}
    </>
  );
}

/** Deleting is offered only for what has been downloaded. */
function NotRead(): ReactElement {
  const [downloaded, setDownloaded] = useState<readonly string[]>([]);
  const names = [...unreadable.keys()];
  const what = new Intl.ListFormat('en-US').format(new Set(names.map((name) => KINDS[kindOf(name)] ?? name)));
  const newer = Math.max(...Array.from(unreadable.values(), (each) => each.newer ?? 0));
  function download(): void {
    downloadUnreadable();
    setDownloaded(names);
  }
  return (
    <>
      <p role="alert">
        <b>Some saved data cannot be read: {what}.</b>{' '}
        {newer > 0
          ? `A newer Glassbook wrote it in format ${newer}, and this one reads format ${FORMAT}.`
          : 'It is damaged.'}{' '}
        It has been left as it is.
      </p>
      <div className="storage-actions">
        <Button onClick={download}>Download the data</Button>
        {names.every((name) => downloaded.includes(name)) && (
          <Button onClick={() => names.forEach((name) => erase(name))}>Delete it</Button>
        )}
      </div>
    </>
  );
}

/** In any view: what the browser would not save, and what it holds that cannot be read. */
export function Trouble(): ReactElement {
  useTrouble();
  const entries = atRisk();
  const cause = entries.at(-1)?.[1].cause;
  return (
    <section className="storage-trouble offstage" aria-label="Saving">
      {cause && (
        <Notice key={cause}>
          <NotSaved {...{ entries, cause }} />
        </Notice>
      )}
      {unreadable.size > 0 && (
        <Notice key={unreadable.size}>
          <NotRead />
        </Notice>
      )}
    </section>
  );
}
