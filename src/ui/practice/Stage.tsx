import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Question } from '../../practice/question.ts';
import { Button } from '../controls/Button.tsx';
import { NbboHeader } from '../ladder/NbboHeader.tsx';
import { SessionLadder } from '../ladder/SessionLadder.tsx';
import { Citation } from '../narration/Citation.tsx';
import { openInSandbox } from '../sandbox/session.ts';
import { createSession } from '../session/session.ts';

// Its own session, so that a quiz leaves the sandbox's book alone.
const store = createSession();

interface StageProps {
  readonly question: Question;
  readonly answered: boolean;
}

/** The question's market. It stands at the question until that is answered, and then plays on. */
export function Stage({ question: { text, askedAt }, answered }: StageProps): ReactElement {
  const session = useStore(store);
  const { snapshot, playing, open, play, pause, step } = session;
  useEffect(() => {
    let wanted = true;
    void open(text, { at: askedAt }).then(() => wanted && answered && play());
    return () => {
      wanted = false;
      pause();
    };
  }, [text, askedAt, answered, open, play, pause]);

  if (!snapshot) return <p className="panel practice-stage on-demand">{session.failure ?? 'Loading…'}</p>;
  const { position, length } = snapshot;
  const narration = answered ? snapshot.beat?.narration : undefined;
  function togglePlay(): void {
    if (playing) pause();
    else if (position < length) play();
    else void open(text, { at: askedAt, play: true });
  }

  return (
    <section className="panel practice-stage" aria-label="The book">
      <NbboHeader book={snapshot.book} />
      <div className="practice-ladder">
        <SessionLadder session={session} />
      </div>
      <p className="practice-beat" role="log" aria-label="Narration" aria-live={playing ? 'off' : 'polite'}>
        {session.failure ?? narration?.sentence ?? (
          <span className="soft">This is the book so far. Answer, and the rest plays here.</span>
        )}{' '}
        {narration && (
          <span onClick={pause}>
            <Citation of={narration} brief />
          </span>
        )}
      </p>
      <div className="practice-playback" role="group" aria-label="Playback">
        <Button disabled={!answered} aria-disabled={position === 0} onClick={() => step(-1)}>
          Back
        </Button>
        <Button disabled={!answered} className="practice-play" onClick={togglePlay}>
          {playing ? 'Pause' : position < length ? 'Play' : 'Replay'}
        </Button>
        <Button disabled={!answered} aria-disabled={position === length} onClick={() => step(1)}>
          Step
        </Button>
        {/* The number of beats to come would hint at the answer. */}
        <span className="soft">{answered && `Beat ${position} of ${length}`}</span>
        <Button disabled={!answered} onClick={() => void openInSandbox(text, { at: position })}>
          Open in sandbox
        </Button>
      </div>
    </section>
  );
}
