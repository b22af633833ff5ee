import type { ReactElement } from 'react';
import { formatTime } from '../../engine/clock.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { useSession } from '../session/context.tsx';

interface PresenterBarProps {
  readonly snapshot: Snapshot;
  /** Does what the clicker does. Null when nothing comes next. */
  readonly onNext: (() => void) | null;
  /** Whether the ticket, the away market and the command line are up. */
  readonly desk: boolean;
  readonly onDesk: (desk: boolean) => void;
}

export function PresenterBar({ snapshot, onNext, desk, onDesk }: PresenterBarProps): ReactElement {
  const step = useSession((session) => session.step);
  const { position, length, book } = snapshot;
  return (
    <div className="presenter-bar" role="group" aria-label="Presenter">
      {!desk && (
        <>
          <Button aria-disabled={position === 0} title="Page Up" onClick={() => step(-1)}>
            Back
          </Button>
          <Button aria-disabled={!onNext} title="Page Down" onClick={() => onNext?.()}>
            Next
          </Button>
          <span className="soft">
            Beat {position} of {length}
            <br />
            {formatTime(book.time)}
          </span>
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
