import type { ReactElement, ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { togglePlay, type Steerable } from './shortcuts.ts';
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

interface PlaybackProps {
  readonly controls: Steerable;
  readonly position: number;
  readonly length: number;
  /** Whether a step from the last beat brings another. */
  readonly more?: boolean;
  /** The scrubber. */
  readonly children: ReactNode;
}

/** Back, Play, Step, the scrubber and the count of beats, for a `.transport` row in any view. */
export function Playback({ controls, position, length, more, children }: PlaybackProps): ReactElement {
  return (
    <>
      <Button aria-disabled={position === 0} onClick={() => controls.step(-1)}>
        <Icon name="back" />
        Back
      </Button>
      <Button
        variant="primary"
        className="transport-play"
        aria-disabled={length === 0}
        onClick={() => togglePlay(controls)}
      >
        <Icon name={controls.playing ? 'pause' : 'play'} />
        {controls.playing ? 'Pause' : 'Play'}
      </Button>
      <Button aria-disabled={position === length && !more} onClick={() => controls.step(1)}>
        Step
        <Icon name="step" />
      </Button>
      {children}
      <span className="transport-beat soft" data-widest={`Beat ${length} of ${length}`}>
        Beat {position} of {length}
      </span>
    </>
  );
}

interface SpeedProps {
  readonly speed: number;
  readonly onChange: (speed: number) => void;
}

export function Speed({ speed, onChange }: SpeedProps): ReactElement {
  return (
    <select
      className="input"
      aria-label="Speed"
      value={speed}
      onChange={(event) => onChange(Number(event.target.value))}
    >
      {SPEEDS.map((each) => (
        <option key={each} value={each}>
          {each}×
        </option>
      ))}
    </select>
  );
}
