import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { EDITION_NAMES } from '../../explain/describe.ts';
import { nameKey } from '../../scenario/names.ts';
import type { Entry, Snapshot } from '../../timeline/snapshot.ts';
import { hand } from '../../worker/recordings/hand.ts';
import { Button } from '../controls/Button.tsx';
import { NbboHeader } from '../ladder/NbboHeader.tsx';
import { SessionLadder } from '../ladder/SessionLadder.tsx';
import { Citation } from '../narration/Citation.tsx';
import '../narration/narration.css';
import { insertOrder } from './insert.ts';
import type { Place } from './place.ts';
import { previewSession } from './session.ts';

/** The first beat of the command in view. */
function firstOfCommand({ entries }: Snapshot): Entry | undefined {
  return entries.findLast((entry) => entry.line !== null) ?? entries[0];
}

async function show(market: string, attempt: string, isWanted: () => boolean): Promise<void> {
  const { open } = previewSession.getState();
  const problems = await open(market + attempt);
  if (problems.length > 0 && attempt !== '' && isWanted()) await open(market);
}

/** The book as it stands at the cursor, with the sentence of its last beat. */
export function CursorBook({
  place,
  line,
}: {
  readonly place: Place | null;
  readonly line: number;
}): ReactElement {
  const session = useStore(previewSession);
  const { snapshot } = session;
  const [market, attempt] = [place?.market, place?.attempt ?? ''];
  const files = useStore(hand, (state) => state.files);
  useEffect(() => {
    if (market === undefined) return;
    let wanted = true;
    // A held arrow key passes many lines, and only the last need be run.
    const timer = setTimeout(() => void show(market, attempt, () => wanted), 40);
    return () => {
      wanted = false;
      clearTimeout(timer);
      previewSession.getState().pause();
    };
  }, [market, attempt, files]);

  if (!snapshot) return <p className="panel write-book on-demand">{session.failure ?? 'Loading…'}</p>;
  const narration = snapshot.beat?.narration;
  const first = firstOfCommand(snapshot);
  const points = place?.points.map(nameKey) ?? [];
  const replay = (): void => {
    session.seek((first?.beat ?? 1) - 1);
    session.play();
  };
  return (
    <section className="panel write-book" aria-label="The book at the cursor">
      <div className="write-book-head">
        <NbboHeader book={snapshot.book} />
        <span className="soft">{EDITION_NAMES[snapshot.settings.edition]} rules</span>
      </div>
      <div className="write-ladder">
        <SessionLadder
          session={session}
          onPickPrice={insertOrder}
          pointAt={Object.keys(snapshot.book.orders).filter((name) => points.includes(nameKey(name)))}
        />
      </div>
      <div className="write-beat">
        <div className="write-beat-head">
          <span className="soft">
            {attempt ? 'With the solution' : `At line ${line}`}
            {first?.line && (
              <>
                , after <code>{first.line}</code>
              </>
            )}
          </span>
          <Button aria-disabled={snapshot.position === 0} onClick={() => session.step(-1)}>
            Back
          </Button>
          <Button aria-disabled={snapshot.position === snapshot.length} onClick={() => session.step(1)}>
            Step
          </Button>
          <Button aria-disabled={snapshot.length === 0} onClick={replay}>
            Replay
          </Button>
        </div>
        <p tabIndex={0}>
          {session.failure ?? narration?.sentence ?? 'Nothing has happened yet. The book follows the cursor.'}{' '}
          {narration && <Citation of={narration} brief />}
        </p>
      </div>
    </section>
  );
}
