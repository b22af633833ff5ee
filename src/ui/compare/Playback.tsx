import type { CSSProperties, ReactElement } from 'react';
import type { Frame, Report } from '../../timeline/compare/comparison.ts';
import { Button } from '../controls/Button.tsx';
import '../transport/transport.css';
import { playFromStart, seek, step, togglePlay, useCompare } from './store.ts';
import { usePlayback } from './usePlayback.ts';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

export function Playback({
  report,
  frame,
}: {
  readonly report: Report;
  readonly frame: Frame;
}): ReactElement {
  const { playing, speed } = useCompare();
  const { length, partings } = report;
  const { position } = frame;
  const at = (beat: number): CSSProperties =>
    ({ '--at': `${length && (100 * beat) / length}%` }) as CSSProperties;
  usePlayback();
  return (
    <div className="transport compare-playback" role="group" aria-label="Playback">
      <Button aria-disabled={length === 0} onClick={playFromStart}>
        From the start
      </Button>
      <Button aria-disabled={position === 0} aria-keyshortcuts="ArrowLeft" onClick={() => step(-1)}>
        Back
      </Button>
      <Button variant="primary" className="transport-play" aria-disabled={length === 0} onClick={togglePlay}>
        {playing ? 'Pause' : 'Play'}
      </Button>
      <Button aria-disabled={position === length} aria-keyshortcuts="ArrowRight" onClick={() => step(1)}>
        Step
      </Button>
      <div className="scrubber">
        <div className="scrubber-track" style={at(position)} aria-hidden="true">
          {partings.map(({ beat }, index) => (
            <b key={beat} className="parting-flag" style={at(beat)}>
              {index + 1}
            </b>
          ))}
        </div>
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={`Beat ${position} of ${length}`}
          min={0}
          max={length}
          value={position}
          onChange={(event) => seek(event.target.valueAsNumber)}
        />
      </div>
      <span className="transport-beat soft" data-widest={`Beat ${length} of ${length}`}>
        Beat {position} of {length}
      </span>
      <code className="compare-line" title={frame.line ?? undefined}>
        {frame.line}
      </code>
      <select
        className="input"
        aria-label="Speed"
        value={speed}
        onChange={(event) => useCompare.setState({ speed: Number(event.target.value) })}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
    </div>
  );
}
