import type { ReactElement } from 'react';
import type { Frame, Report } from '../../timeline/compare/comparison.ts';
import { Button } from '../controls/Button.tsx';
import { Playback, Speed } from '../transport/Playback.tsx';
import { Track } from '../transport/Scrubber.tsx';
import { controlsOf, playFromStart, seek, useCompare } from './store.ts';
import { usePlayback } from './usePlayback.ts';

interface Props {
  readonly report: Report;
  readonly frame: Frame;
}

/** One playhead for both sides, with the partings flagged on its track. */
export function CompareTransport({
  report: { length, partings },
  frame: { position, line },
}: Props): ReactElement {
  const state = useCompare();
  usePlayback();
  return (
    <div className="transport compare-playback" role="group" aria-label="Playback">
      <Button aria-disabled={length === 0} onClick={playFromStart}>
        From the start
      </Button>
      <Playback controls={controlsOf(state)} {...{ position, length }}>
        <Track
          {...{ position, length }}
          onSeek={seek}
          marks={(at) =>
            partings.map(({ beat }, index) => (
              <b key={beat} className="parting-flag" style={at(beat)}>
                {index + 1}
              </b>
            ))
          }
        />
      </Playback>
      <code className="compare-line" title={line ?? undefined}>
        {line}
      </code>
      <Speed speed={state.speed} onChange={(speed) => useCompare.setState({ speed })} />
    </div>
  );
}
