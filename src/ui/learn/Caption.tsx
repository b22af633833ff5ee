import type { ReactElement } from 'react';
import { describeOrder } from '../../explain/describe.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { Citation } from '../narration/Citation.tsx';
import { Sentence } from '../narration/Sentence.tsx';
import { useFit } from '../present/useFit.ts';
import { useSession } from '../session/context.tsx';
import { isTelling } from './LessonBook.tsx';
import type { Player } from './player.ts';

interface Props {
  readonly player: Player;
  readonly snapshot: Snapshot;
}

function Transport({ player, beat, beats }: { player: Player; beat: number; beats: number }): ReactElement {
  const { playing, pause, play, step } = useSession((session) => session);
  const over = beat >= beats;
  return (
    <div className="lesson-transport" role="group" aria-label="Playback">
      <Button aria-label="Previous beat" aria-disabled={beat <= 0} onClick={() => beat > 0 && step(-1)}>
        ‹
      </Button>
      <span className="soft">
        {Math.max(beat, 0)} of {beats}
      </span>
      <Button aria-label="Next beat" aria-disabled={over} onClick={() => step(1)}>
        ›
      </Button>
      <Button onClick={over ? player.replay : playing ? pause : play}>
        {over ? 'Replay' : playing ? 'Pause' : 'Play'}
      </Button>
    </div>
  );
}

/** The engine's own account of the beat in view. Before any, the terms of the orders pointed at. */
export function Caption({ player, snapshot }: Props): ReactElement {
  const pause = useSession((session) => session.pause);
  const secret = useSession((session) => session.view === 'exchange');
  const fitted = useFit(1.3);
  const { orders } = snapshot.book;
  const entry = isTelling(player, snapshot) ? snapshot.entries.at(-1) : undefined;
  const pointed = Object.values(orders).filter(({ name }) => secret && player.step.points.includes(name));
  const start = player.setUp?.beats ?? snapshot.length;
  return (
    <div className="panel lesson-caption">
      <div role="log" aria-label="Narration" aria-live="off" ref={fitted} tabIndex={0} onClick={pause}>
        {entry && secret && (
          <p>
            <Sentence text={entry.sentence} /> <Citation of={entry} brief />
          </p>
        )}
        {entry && !secret && <p>{entry.publicSentence ?? 'The market sees nothing of this beat.'}</p>}
        {!entry &&
          pointed.map(({ name, spec }) => (
            <p key={name} className="soft">
              <b>{name}</b>, as sent: {describeOrder(spec)}
            </p>
          ))}
        {!entry && pointed.length === 0 && (
          <p className="soft">Each move on the book is told here, with its rule.</p>
        )}
      </div>
      {snapshot.length > start && (
        <Transport player={player} beat={snapshot.position - start} beats={snapshot.length - start} />
      )}
    </div>
  );
}
