import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { useSession } from '../session/context.tsx';

interface TrackProps {
  readonly position: number;
  readonly length: number;
  readonly onSeek: (beat: number) => void;
  /** What lies on the track. `at` gives the style that puts a mark at a beat. */
  readonly marks: (at: (beat: number) => CSSProperties) => ReactNode;
  readonly titleAt?: (beat: number) => string;
}

export function Track({ position, length, onSeek, marks, titleAt }: TrackProps): ReactElement {
  const at = (beat: number): CSSProperties =>
    ({ '--at': `${length && (100 * beat) / length}%` }) as CSSProperties;
  return (
    <div className="scrubber">
      <div className="scrubber-track" style={at(position)} aria-hidden="true">
        {marks(at)}
      </div>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`Beat ${position} of ${length}`}
        min={0}
        max={length}
        value={position}
        onChange={(event) => onSeek(event.target.valueAsNumber)}
        onPointerMove={({ currentTarget, clientX }) => {
          const { left, width } = currentTarget.getBoundingClientRect();
          currentTarget.title = titleAt?.(Math.round(((clientX - left) / width) * length)) ?? '';
        }}
      />
    </div>
  );
}

/** The session's track, with its key beats marked. */
export function Scrubber({ snapshot }: { readonly snapshot: Snapshot }): ReactElement {
  const { position, length } = snapshot;
  const seek = useSession((session) => session.seek);
  const view = useSession((session) => session.view);
  const marks = view === 'exchange' ? snapshot.marks : [];
  return (
    <Track
      {...{ position, length }}
      onSeek={seek}
      marks={(at) => marks.map((mark) => <i key={mark.beat} data-kind={mark.kind} style={at(mark.beat)} />)}
      titleAt={(beat) => {
        const mark = marks.find((each) => Math.abs(each.beat - beat) <= length / 200);
        return mark ? `Beat ${mark.beat}: ${mark.headline}` : '';
      }}
    />
  );
}
