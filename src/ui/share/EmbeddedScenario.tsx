import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { EDITION_NAMES, VENUE_NAMES } from '../../explain/describe.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { NbboHeader } from '../ladder/NbboHeader.tsx';
import { SessionLadder } from '../ladder/SessionLadder.tsx';
import { SessionProvider, useSession } from '../session/context.tsx';
import { createSession } from '../session/session.ts';
import { Playback } from '../transport/Playback.tsx';
import { Scrubber } from '../transport/Scrubber.tsx';
import { useTimelineKeys } from '../transport/shortcuts.ts';
import { BadLink } from './BadLink.tsx';
import { EmbedBar } from './EmbedBar.tsx';
import { refusalOf, type Opened, type Refusal } from './useLink.ts';

function Player({ snapshot }: { readonly snapshot: Snapshot }): ReactElement {
  const session = useSession((state) => state);
  const { position, length, beat } = snapshot;
  useTimelineKeys();
  return (
    <>
      <div className="embed-ladder">
        <SessionLadder session={session} />
      </div>
      <p className="embed-sentence" role="log" aria-label="Narration" tabIndex={0}>
        {session.failure ?? beat?.narration.sentence ?? 'Press Play or Step to begin.'}{' '}
        {beat && (
          <small className="soft">
            {beat.narration.citation ?? beat.narration.rule}, {beat.narration.standing}
          </small>
        )}
      </p>
      <div className="transport" role="group" aria-label="Playback">
        <Playback controls={session} {...{ position, length }}>
          <Scrubber snapshot={snapshot} />
        </Playback>
      </div>
    </>
  );
}

export function EmbeddedScenario({ link: { text, beat, choices } }: { readonly link: Opened }): ReactElement {
  const [store] = useState(() => createSession());
  const [scenario, setScenario] = useState(0);
  const [outcome, setOutcome] = useState<Refusal | 'open' | null>(null);
  const snapshot = useStore(store, (session) => session.snapshot);
  useEffect(() => {
    const { open, pause } = store.getState();
    void open(text, { at: beat ?? 'start', scenario }).then((problems) =>
      setOutcome(problems.length > 0 ? refusalOf(text, problems) : 'open'),
    );
    return pause;
  }, [store, text, beat, scenario]);

  if (!outcome || !snapshot) return <p className="on-demand">Loading…</p>;
  if (outcome !== 'open') return <BadLink {...outcome} />;
  const { venue, edition } = snapshot.settings;
  return (
    <div className="embed">
      <EmbedBar text={text} beat={snapshot.position}>
        <NbboHeader book={snapshot.book} />
        <span className="embed-edition soft">
          {VENUE_NAMES[venue]} rules,
          <br />
          {EDITION_NAMES[edition]}
        </span>
      </EmbedBar>
      {choices.length > 0 && (
        <select
          className="input"
          aria-label="Scenario"
          value={scenario}
          onChange={({ target }) => setScenario(Number(target.value))}
        >
          {choices.map((title, index) => (
            <option key={index} value={index}>
              {title}
            </option>
          ))}
        </select>
      )}
      <SessionProvider session={store}>
        <Player snapshot={snapshot} />
      </SessionProvider>
    </div>
  );
}
