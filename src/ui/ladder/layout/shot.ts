import type { EngineEvent } from '../../../engine/events.ts';
import { ordersOfBeat } from '../../../timeline/beats.ts';
import type { BookView, Snapshot } from '../../../timeline/snapshot.ts';
import type { Session } from '../../session/types.ts';
import { orderIn, publicBook } from './publicBook.ts';

/** One beat, as one view sees it. */
export interface Shot {
  readonly view: Session['view'];
  readonly book: BookView;
  readonly before: BookView;
  readonly lead: EngineEvent | null;
  readonly events: readonly EngineEvent[];
  /** The orders that the beat is about, its subject first. */
  readonly actors: readonly string[];
  /** Whether a generated or recorded market trades here. */
  readonly market?: boolean;
}

export function shotOf(snapshot: Pick<Snapshot, 'book' | 'before' | 'beat'>, view: Session['view']): Shot {
  const { beat } = snapshot;
  if (view === 'exchange') {
    const actors = beat ? ordersOfBeat(beat) : [];
    const { book, before } = snapshot;
    return { view, book, before, lead: beat?.lead ?? null, events: beat?.events ?? [], actors };
  }
  const [book, before] = [publicBook(snapshot.book), publicBook(snapshot.before)];
  const events = beat?.events.filter((event) => ['trade', 'print', 'quote'].includes(event.kind)) ?? [];
  const changed = Object.values(book.orders).filter((order) => {
    const was = orderIn(before, order.name);
    return beat !== null && (was?.onBook !== order.onBook || was.shown !== order.shown);
  });
  return { view, book, before, lead: events[0] ?? null, events, actors: changed.map((order) => order.name) };
}

/** The book just before a shot's beat, with nothing happening. */
export function shotBefore(shot: Shot): Shot {
  return { ...shot, book: shot.before, lead: null, events: [] };
}
