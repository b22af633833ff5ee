import { formatTime, type Micros } from '../../engine/clock.ts';
import type { Venue } from '../../engine/commands.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { formatPrice, type TypedPrice } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import { citation } from '../../explain/citations.ts';
import type { Beat } from '../../timeline/snapshot.ts';

type Row = readonly (string | number | null)[];

const HEADER: Row = 'beat time kind order side size price contra rule citation standing sentence'.split(' ');

interface Facts {
  readonly order?: string;
  readonly size?: number;
  readonly price?: TypedPrice | null;
  readonly contra?: string | null;
}

function factsOf(event: EngineEvent): Facts {
  switch (event.kind) {
    case 'accepted':
      return { ...event, size: event.spec.size };
    case 'rejected':
      return { order: event.order, size: event.spec.size, price: event.spec.limit };
    case 'posted':
    case 'repriced':
      return { ...event, price: event.ranked };
    case 'trade':
      return { ...event, order: event.taker, contra: event.maker };
    case 'blocked':
      return { order: event.order, price: event.obstacle.price, contra: event.obstacle.contra };
    case 'ioc-generated':
      return { ...event, contra: event.venue ?? event.targets.map(({ order }) => order).join(' ') };
    case 'ioc-returned':
      return { order: event.order, size: event.unfilled, contra: event.venue };
    case 'trade-now':
      return { order: event.order, contra: event.lockedBy.join(' ') };
    case 'modified':
      return { ...event, price: event.limit };
    case 'range-moved':
      return { order: event.order, price: event.rangeEnd };
    case 'collar-set':
      return { order: event.order, price: event.collar };
    case 'quote':
      return { contra: event.quote.venue };
    case 'clock':
    case 'setting':
      return {};
    default:
      return event;
  }
}

/** A header, then a row for each event. The events of one beat share its sentence. */
export function eventRows(beats: readonly Beat[], venue: Venue, start: Micros): Row[] {
  const sides = new Map<string | undefined, Side>();
  const rows = [HEADER];
  let time = start;
  for (const { number, events, narration } of beats) {
    for (const event of events) {
      if (event.kind === 'clock') time = event.time;
      if ('spec' in event) sides.set(event.order, event.spec.side);
      const { order, size, price, contra } = factsOf(event);
      rows.push([
        ...[number, formatTime(time), event.kind, order ?? null, sides.get(order) ?? null, size ?? null],
        ...[price === undefined || price === null ? null : formatPrice(price), contra || null],
        ...[event.rule, citation(event.rule, venue), event.standing, narration.sentence],
      ]);
    }
  }
  return rows;
}
