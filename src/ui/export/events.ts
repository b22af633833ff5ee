import { formatTime, type Micros } from '../../engine/clock.ts';
import type { Venue } from '../../engine/commands.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { formatPrice, type Price, type TypedPrice } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import { citation } from '../../explain/citations.ts';
import type { Beat } from '../../timeline/snapshot.ts';

type Row = readonly (string | number | null)[];

const HEADER: Row = [
  ...['beat', 'time', 'kind', 'detail', 'order', 'side', 'size', 'price', 'range', 'contra', 'bid', 'offer'],
  ...['rule', 'citation', 'standing', 'sentence'],
];

interface Facts {
  readonly order?: string;
  readonly size?: number;
  readonly price?: TypedPrice | null;
  readonly rangeEnd?: Price | null;
  readonly contra?: string | null;
  readonly bid?: Price;
  readonly offer?: Price;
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
      return { order: event.order, rangeEnd: event.rangeEnd };
    case 'collar-set':
      return { order: event.order, price: event.collar };
    case 'quote':
      return { contra: event.quote.venue, bid: event.quote.buy?.price, offer: event.quote.sell?.price };
    case 'lapsed':
      return { order: event.target };
    case 'clock':
    case 'setting':
      return {};
    default:
      return event;
  }
}

/** The engine's word for how or why it happened. */
function detailOf(event: EngineEvent): string | null {
  if ('cause' in event) return event.cause;
  if ('reason' in event) return event.reason;
  if ('how' in event) return event.how;
  if ('why' in event) return event.why;
  if ('lack' in event) return event.lack;
  if ('obstacle' in event) return event.obstacle.kind;
  return 'setting' in event ? event.setting : null;
}

const spell = (price?: TypedPrice | null): string | null =>
  price === undefined || price === null ? null : formatPrice(price);

/** A header, then a row for each event. The events of one beat share its sentence. */
export function eventRows(beats: readonly Beat[], venue: Venue, start: Micros): Row[] {
  const sides = new Map<string | undefined, Side>();
  const rows = [HEADER];
  let time = start;
  for (const { number, events, narration } of beats) {
    for (const event of events) {
      if (event.kind === 'clock') time = event.time;
      if ('spec' in event) sides.set(event.order, event.spec.side);
      const { order, size, price, rangeEnd, contra, bid, offer } = factsOf(event);
      rows.push([
        ...[number, formatTime(time), event.kind, detailOf(event), order ?? null, sides.get(order) ?? null],
        ...[size ?? null, spell(price), spell(rangeEnd), contra || null, spell(bid), spell(offer)],
        ...[event.rule, citation(event.rule, venue), event.standing, narration.sentence],
      ]);
    }
  }
  return rows;
}
