import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Venue } from '../../engine/commands.ts';
import type { RuleId } from '../../engine/rules.ts';
import { EDITION_NAMES } from '../../explain/describe.ts';
import { ruleScenario } from '../../lessons/rules.ts';
import { Button } from '../controls/Button.tsx';
import { NbboHeader } from '../ladder/NbboHeader.tsx';
import { SessionLadder } from '../ladder/SessionLadder.tsx';
import { Citation } from '../narration/Citation.tsx';
import { openInSandbox } from '../sandbox/session.ts';
import { SessionProvider } from '../session/context.tsx';
import { createSession } from '../session/session.ts';
import { Playback } from '../transport/Playback.tsx';
import { Scrubber } from '../transport/Scrubber.tsx';

// Its own session, so that reading a rule leaves the sandbox's book alone.
const store = createSession();

/** A rule's scenario on a ladder. It opens on the outcome, and Play starts it over. */
export function RulePlayer({ id, venue }: { readonly id: RuleId; readonly venue: Venue }): ReactElement {
  const { title, note, text } = ruleScenario(id);
  const book = venue === 'psx' ? text : text.replace('\n', `\nvenue ${venue}\n`);
  const session = useStore(store);
  const { snapshot, open, pause } = session;
  useEffect(() => {
    void open(book, { at: 'end' });
    return pause;
  }, [book, open, pause]);

  const narration = snapshot?.beat?.narration;
  return (
    <section className="panel rule-player" aria-label="Scenario">
      <header>
        <h3>{title}</h3>
        <Button onClick={() => void openInSandbox(book, { at: snapshot?.position ?? 'end' })}>
          Open in sandbox
        </Button>
        <p>{note}</p>
      </header>
      {snapshot ? (
        <SessionProvider session={store}>
          <div className="rule-player-market">
            <NbboHeader book={snapshot.book} />
            <span className="soft">{EDITION_NAMES[snapshot.settings.edition]} rules</span>
          </div>
          <div className="rule-player-ladder">
            <SessionLadder session={session} />
          </div>
          <div className="rule-player-beat">
            <p aria-live="polite">{session.failure ?? narration?.sentence ?? 'Nothing has happened yet.'}</p>
            {narration && (
              <div onClick={pause}>
                <Citation of={narration} brief={false} />
              </div>
            )}
          </div>
          <div className="transport" role="group" aria-label="Playback">
            <Playback controls={session} position={snapshot.position} length={snapshot.length}>
              <Scrubber snapshot={snapshot} />
            </Playback>
          </div>
        </SessionProvider>
      ) : (
        <p className="on-demand">{session.failure ?? 'Loading…'}</p>
      )}
    </section>
  );
}
