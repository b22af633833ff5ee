import { useState, type ReactElement } from 'react';
import { useKeptFocus } from '../controls/useKeptFocus.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { useSession } from '../session/context.tsx';
import type { Session } from '../session/types.ts';
import { movesOf, type Move } from './moves.ts';

const THE_END =
  'That was the last beat. Go Back, open the Ticket to add an order, or pick one of the Examples.';

function tipFor({ view, playing }: Session, { position, length }: Snapshot): string {
  if (view === 'public')
    return 'This is all that the market sees. Hidden orders, ranges, pegs and generated IOCs are still at work.';
  if (position < length)
    return playing
      ? 'Pause on any beat to read it, or step either way.'
      : 'Play or Step to see what comes next.';
  if (length === 0) return 'Send an order from the ticket, type a line below, or open one of the Examples.';
  return 'Send an order, step the away market, or click an order on the ladder to ask why it has not traded.';
}

interface NextMoveProps {
  readonly snapshot: Snapshot;
  readonly suggestion?: Move | null;
  /** The move that a clicker would make. */
  readonly marked?: number;
}

/** What to press next. It keeps its room when there is nothing to press, so that the story above stays still. */
export function NextMove({ snapshot, suggestion, marked }: NextMoveProps): ReactElement {
  const session = useSession((state) => state);
  const [pointed, setPointed] = useState<number | null>(null);
  const group = useKeptFocus<HTMLDivElement>();
  const moves = movesOf(session, snapshot, suggestion);
  const told = moves[pointed ?? marked ?? 0] ?? moves[0];
  const { position, length, feed } = snapshot;
  const showIsOver =
    marked !== undefined &&
    !told &&
    position === length &&
    length > 0 &&
    !feed &&
    session.view === 'exchange';
  return (
    <div
      ref={group}
      tabIndex={-1}
      className="next-move"
      role="group"
      aria-label="What next"
      data-idle={!told}
      data-over={showIsOver}
      data-spotlight={told?.spotlight !== undefined}
    >
      <p>
        {told?.spotlight && <b>{told.spotlight} </b>}
        {told?.hint ?? (showIsOver ? THE_END : tipFor(session, snapshot))}
      </p>
      {told && (
        <div
          className="next-move-buttons"
          onPointerLeave={() => setPointed(null)}
          onBlur={() => setPointed(null)}
        >
          {moves.map((move, index) => (
            <Button
              key={index}
              variant={index === (marked ?? 0) || move.spotlight ? (move.variant ?? 'primary') : undefined}
              data-marked={index === marked}
              onPointerEnter={() => setPointed(index)}
              onFocus={() => setPointed(index)}
              // The second half of a double click would land on the move that takes this one's place.
              onClick={({ detail }) => detail < 2 && void move.run()}
            >
              {move.label}
            </Button>
          ))}
        </div>
      )}
      {marked !== undefined && marked >= 0 && moves.length > 1 && (
        <small className="soft">Next takes the filled button. The B key changes it.</small>
      )}
    </div>
  );
}
