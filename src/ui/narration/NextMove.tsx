import { useState, type ComponentProps, type ReactElement } from 'react';
import { count } from '../../explain/words.ts';
import type { Offer, Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { useSession } from '../session/context.tsx';
import { skipTarget } from '../session/pace.ts';
import type { Session } from '../session/types.ts';

export interface Move {
  readonly label: string;
  readonly hint: string;
  readonly variant?: ComponentProps<typeof Button>['variant'];
  /** A few words that mark it as the one thing to press. */
  readonly spotlight?: string;
  readonly run: () => void;
}

const MOVES_THE_IOC: readonly Offer['id'][] = ['race', 'land'];

/** In beats. A long paste would otherwise take minutes to play. */
const LONG_WAIT = 20;

function movesOf(session: Session, snapshot: Snapshot): readonly Move[] {
  const { longRun, offers, position, length } = snapshot;
  if (longRun && skipTarget(snapshot) !== null) {
    const beats = count(longRun.to - longRun.from + 1);
    return [
      { label: 'Skip to the end', hint: `One action set off ${beats} beats in a row.`, run: session.skipRun },
    ];
  }
  if (session.playing && offers.length === 0 && length - position > LONG_WAIT) {
    const hint = `${count(length - position)} beats are still to play.`;
    return [{ label: 'Skip to the end', hint, run: () => session.seek(length) }];
  }
  if (session.view === 'public') return [];
  return offers.map(({ id, label, hint }) => ({
    label,
    hint,
    variant: MOVES_THE_IOC.includes(id) ? 'ioc' : 'primary',
    run: () => void session.accept(id),
  }));
}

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
  /** The view's own suggestion, which comes before the timeline's. */
  readonly suggestion?: Move | null;
}

/** What to press next. It keeps its room when there is nothing to press, so that the story above stays still. */
export function NextMove({ snapshot, suggestion }: NextMoveProps): ReactElement {
  const session = useSession((state) => state);
  const [pointed, setPointed] = useState(0);
  const moves = suggestion && session.view === 'exchange' ? [suggestion] : movesOf(session, snapshot);
  const told = moves[pointed] ?? moves[0];
  return (
    <div
      className="next-move"
      role="group"
      aria-label="What next"
      data-idle={!told}
      data-spotlight={told?.spotlight !== undefined}
    >
      <p>
        {told?.spotlight && <b>{told.spotlight} </b>}
        {told?.hint ?? tipFor(session, snapshot)}
      </p>
      {told && (
        <div className="next-move-buttons" onPointerLeave={() => setPointed(0)} onBlur={() => setPointed(0)}>
          {moves.map((move, index) => (
            <Button
              key={index}
              variant={index > 0 ? undefined : (move.variant ?? 'primary')}
              onPointerEnter={() => setPointed(index)}
              onFocus={() => setPointed(index)}
              // The second half of a double click would land on the move that takes this one's place.
              onClick={({ detail }) => detail < 2 && move.run()}
            >
              {move.label}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}
