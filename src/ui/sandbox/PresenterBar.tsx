import type { ReactElement } from 'react';
import { formatTime } from '../../engine/clock.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { useSession } from '../session/context.tsx';

interface PresenterBarProps {
  readonly snapshot: Snapshot;
  /** Whether the ticket, the away market and the command line are up. */
  readonly desk: boolean;
  readonly onDesk: (desk: boolean) => void;
}

export function PresenterBar({ snapshot, desk, onDesk }: PresenterBarProps): ReactElement {
  const step = useSession((session) => session.step);
  const { position, length, book } = snapshot;
  return (
    <div className="presenter-bar" role="group" aria-label="Presenter">
      {!desk && (
        <>
          <Button aria-disabled={position === 0} title="Page Up" onClick={() => step(-1)}>
            Back
          </Button>
          <Button aria-disabled={position === length} title="Page Down" onClick={() => step(1)}>
            Step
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
