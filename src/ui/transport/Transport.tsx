import type { ReactElement, ReactNode } from 'react';
import { formatTime } from '../../engine/clock.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { PopoverButton } from '../controls/PopoverButton.tsx';
import { useSession } from '../session/context.tsx';
import { Keys } from './Keys.tsx';
import { Scrubber } from './Scrubber.tsx';
import { togglePlay, useTimelineKeys } from './shortcuts.ts';
import './transport.css';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

const ICONS = {
  back: 'M1 1h2v10H1zM11 1v10L3.5 6z',
  play: 'M2 .5v11L11.5 6z',
  pause: 'M2 1h3v10H2zM7 1h3v10H7z',
  step: 'M9 1h2v10H9zM1 1v10l7.5-5z',
};

function Icon({ name }: { readonly name: keyof typeof ICONS }): ReactElement {
  return (
    <svg viewBox="0 0 12 12" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface TransportProps {
  readonly snapshot: Snapshot;
  /** A market's speed control, which takes the place of the usual one. */
  readonly pace?: ReactNode;
}

export function Transport({ snapshot, pace }: TransportProps): ReactElement {
  const session = useSession((state) => state);
  const { position, length } = snapshot;
  useTimelineKeys();
  return (
    <div className="transport" role="group" aria-label="Playback">
      <Button aria-disabled={position === 0} onClick={() => session.step(-1)}>
        <Icon name="back" />
        Back
      </Button>
      <Button
        variant="primary"
        className="transport-play"
        aria-disabled={length === 0}
        onClick={() => togglePlay(session)}
      >
        <Icon name={session.playing ? 'pause' : 'play'} />
        {session.playing ? 'Pause' : 'Play'}
      </Button>
      <Button aria-disabled={position === length && !snapshot.feed?.due} onClick={() => session.step(1)}>
        Step
        <Icon name="step" />
      </Button>
      <Scrubber snapshot={snapshot} />
      <span className="transport-beat soft" data-widest={`Beat ${length} of ${length}`}>
        Beat {position} of {length}
      </span>
      <span className="transport-clock" title="The exchange’s clock">
        {formatTime(snapshot.book.time)}
      </span>
      {pace ?? (
        <select
          className="input"
          aria-label="Speed"
          value={session.speed}
          onChange={(event) => session.setSpeed(Number(event.target.value))}
        >
          {SPEEDS.map((speed) => (
            <option key={speed} value={speed}>
              {speed}×
            </option>
          ))}
        </select>
      )}
      <Button aria-disabled={!snapshot.canUndo} onClick={() => void session.undo()}>
        Undo
      </Button>
      <Button aria-disabled={!snapshot.canRedo} onClick={() => void session.redo()}>
        Redo
      </Button>
      <PopoverButton className="button" data-variant="plain" label="Keys" content={<Keys />}>
        Keys
      </PopoverButton>
    </div>
  );
}
