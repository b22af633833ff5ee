import type { ReactElement, ReactNode } from 'react';
import { formatTime } from '../../engine/clock.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { PopoverButton } from '../controls/PopoverButton.tsx';
import { useSession } from '../session/context.tsx';
import { Keys } from './Keys.tsx';
import { Playback, Speed } from './Playback.tsx';
import { Scrubber } from './Scrubber.tsx';
import { useTimelineKeys } from './shortcuts.ts';
import './transport.css';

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
      <Playback controls={session} {...{ position, length }} more={Boolean(snapshot.feed?.due)}>
        <Scrubber snapshot={snapshot} />
      </Playback>
      <span className="transport-clock" title="The exchange’s clock">
        {formatTime(snapshot.book.time)}
      </span>
      {pace ?? <Speed speed={session.speed} onChange={session.setSpeed} />}
      <Button aria-disabled={!snapshot.canUndo} onClick={() => void session.undo()}>
        Undo
      </Button>
      <Button aria-disabled={!snapshot.canRedo} onClick={() => void session.redo()}>
        Redo
      </Button>
      <PopoverButton className="button transport-keys" data-variant="plain" label="Keys" content={<Keys />}>
        Keys
      </PopoverButton>
    </div>
  );
}
