import type { Side } from '../../engine/side.ts';
import type { Frame, Track } from './chart.ts';
import { columnsOf } from './frame.ts';
import { standOf, type Stand, type Trace } from './trace.ts';

export const MOST_TRACKS = 12;

interface Draft {
  readonly side: Side;
  /** The latest first. */
  readonly steps: Track['steps'][number][];
  /** The stand at the point that the walk back has reached. */
  stand: Stand | null;
  column: number;
}

function publicStand(stand: Stand | null): Stand | null {
  if (!stand || stand.shown === null) return null;
  return { side: stand.side, ranked: stand.shown, shown: stand.shown, rangeEnd: null };
}

function same(one: Stand | null, other: Stand | null): boolean {
  return one?.ranked === other?.ranked && one?.shown === other?.shown && one?.rangeEnd === other?.rangeEnd;
}

/** The user's orders that rested in the frame: those still resting first, then the latest to leave. */
export function tracksIn(
  trace: Trace,
  frame: Frame,
  isPublic: boolean,
): { tracks: Track[]; moreTracks: number } {
  const see = isPublic ? publicStand : (stand: Stand | null) => stand;
  const columnOf = columnsOf(frame);
  const drafts = new Map<string, Draft>();
  const passedOver = new Set<string>();
  const draftOf = (order: string, side: Side, stand: Stand | null): Draft | undefined => {
    if (!drafts.has(order) && drafts.size < MOST_TRACKS)
      drafts.set(order, { side, steps: [], stand, column: -1 });
    if (!drafts.has(order)) passedOver.add(order);
    return drafts.get(order);
  };

  for (const { mover, ...stand } of [...trace.stands.values()].reverse())
    if (see(stand)) draftOf(mover.order, stand.side, see(stand));
  trace.moves.back((position, time, ranked, rangeEnd, mover) => {
    const column = columnOf(position, time);
    if (column < 0 || !mover) return false;
    const was = see(standOf(ranked, rangeEnd, mover));
    const draft = was ? draftOf(mover.order, mover.side, null) : drafts.get(mover.order);
    if (!draft || same(draft.stand, was)) return true;
    // A column keeps its last step. If that one leaves the book it keeps another, so that a short stay is seen.
    const leftHere = draft.steps.length === 1 && draft.steps[0]?.stand === null;
    if (column !== draft.column || leftHere) draft.steps.push({ position, time, stand: draft.stand });
    draft.column = column;
    draft.stand = was;
    return true;
  });

  const tracks = [...drafts].map(([order, { side, steps, stand }]) => ({
    order,
    side,
    steps: [...(stand ? [{ position: -1, time: -1, stand }] : []), ...steps.reverse()],
  }));
  return { tracks, moreTracks: passedOver.size };
}
