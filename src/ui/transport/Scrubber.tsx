import type { CSSProperties, ReactElement } from 'react';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { useSession } from '../session/context.tsx';

export function Scrubber({ snapshot }: { readonly snapshot: Snapshot }): ReactElement {
  const { position, length, marks } = snapshot;
  const seek = useSession((session) => session.seek);
  const view = useSession((session) => session.view);
  const at = (beat: number): CSSProperties =>
    ({ '--at': `${length && (100 * beat) / length}%` }) as CSSProperties;
  return (
    <div className="scrubber">
      <div className="scrubber-track" style={at(position)} aria-hidden="true">
        {view === 'exchange' &&
          marks.map((mark) => <i key={mark.beat} data-kind={mark.kind} style={at(mark.beat)} />)}
      </div>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`Beat ${position} of ${length}`}
        min={0}
        max={length}
        value={position}
        onChange={(event) => seek(event.target.valueAsNumber)}
        onPointerMove={({ currentTarget, clientX }) => {
          const { left, width } = currentTarget.getBoundingClientRect();
          const beat = Math.round(((clientX - left) / width) * length);
          const mark = marks.find((each) => Math.abs(each.beat - beat) <= length / 200);
          currentTarget.title = mark && view === 'exchange' ? `Beat ${mark.beat}: ${mark.headline}` : '';
        }}
      />
    </div>
  );
}
