import type { EngineEvent } from '../../engine/events.ts';
import type { BeatEvents } from '../beats.ts';

type Fact = string | number | boolean | null;

/** What an event does to shares and prices. Rule ids, timestamps and reasons for doing nothing are left out. */
function factsOf(event: EngineEvent): readonly Fact[] | null {
  switch (event.kind) {
    case 'trade':
      return [event.taker, event.maker, event.size, event.price];
    case 'posted':
      return [event.order, event.size, event.ranked, event.shown];
    case 'ioc-generated':
      return [event.order, event.size, event.price, event.venue, event.iso];
    case 'ioc-returned':
      return [event.order, event.unfilled, event.venue];
    case 'cancelled':
    case 'held':
    case 'modified':
    case 'refreshed':
      return [event.order, event.size];
    case 'rejected':
    case 'trade-now':
      return [event.order];
    case 'print':
      return [event.size, event.price];
    case 'repriced':
      return [event.order, event.ranked];
    case 'range-moved':
      return [event.order, event.rangeEnd];
    // These change nothing, follow from the line alone, or only lead up to one of the above.
    case 'accepted':
    case 'entered':
    case 'lifted':
    case 'blocked':
    case 'ignored':
    case 'lapsed':
    case 'collar-set':
    case 'quote':
    case 'clock':
    case 'setting':
      return null;
  }
}

/** A beat's behaviour, as text that is equal when the behaviour is. Empty if the beat only tells of something. */
export function deedOf(beat: BeatEvents): string {
  return beat.events
    .flatMap((event) => {
      const facts = factsOf(event);
      return facts ? [[event.kind, ...facts].join(' ')] : [];
    })
    .join('; ');
}
