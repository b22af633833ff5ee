import type { ReactElement, ReactNode } from 'react';
import { formatTime } from '../../engine/clock.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { useSession } from '../session/context.tsx';
import { togglePlay } from '../transport/shortcuts.ts';

interface PresenterBarProps {
  readonly snapshot: Snapshot;
  /** Does what the clicker does. Null when nothing comes next. */
  readonly onNext: (() => void) | null;
  /** A market's speed control. */
  readonly pace: ReactNode;
  /** Whether the ticket, the away market and the command line are up. */
  readonly desk: boolean;
  readonly onDesk: (desk: boolean) => void;
}

export function PresenterBar({ snapshot, onNext, pace, desk, onDesk }: PresenterBarProps): ReactElement {
  const session = useSession((state) => state);
  const { position, length, book } = snapshot;
  return (
    <div className="presenter-bar" role="group" aria-label="Presenter">
      {!desk && (
        <>
          <Button aria-disabled={position === 0} title="Page Up" onClick={() => session.step(-1)}>
            Back
          </Button>
          <Button aria-disabled={!onNext} title="Page Down" onClick={() => onNext?.()}>
            Next
          </Button>
          {pace ? (
            <>
              <Button onClick={() => togglePlay(session)}>{session.playing ? 'Pause' : 'Play'}</Button>
              {pace}
            </>
          ) : (
            <span className="soft">
              Beat {position} of {length}
              <br />
              {formatTime(book.time)}
            </span>
          )}
        </>
      )}
      <Button
        aria-expanded={desk}
        title="The ticket, the away market and the command line (Ctrl+K)"
        onClick={() => onDesk(!desk)}
      >
        {desk ? 'Hide the ticket' : 'Ticket'}
      </Button>
    </div>
  );
}
