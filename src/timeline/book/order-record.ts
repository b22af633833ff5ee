import type { Accepted, EngineEvent, Rejected, Trade } from '../../engine/events.ts';
import type { Chain } from '../chain.ts';
import type { Inspection, OrderStatus, OrderView, PartView } from '../snapshot.ts';

export type Fill = Inspection['fills'][number];

/** An order as its events tell it. Never changed in place, so that checkpoints can share it. */
export interface OrderRecord extends Omit<OrderView, 'status' | 'onBook'> {
  /** Its status once no share is open. */
  readonly ending: 'filled' | 'cancelled' | 'rejected';
  /** Oldest first, the reserve last. */
  readonly parts: readonly PartView[];
  readonly fills: Chain<Fill>;
  /** The beats in which something happened to it. */
  readonly beats: Chain<number>;
}

export type OrderChange = Exclude<Extract<EngineEvent, { order: string }>, Accepted | Rejected>;

export function onBookOf(order: OrderRecord): number {
  return order.parts.reduce((sum, part) => sum + part.size, 0);
}

export function statusOf(order: OrderRecord): OrderStatus {
  if (order.parts.length > 0) return 'resting';
  if (order.hold) return 'held';
  if (order.inFlight > 0) return 'in-flight';
  if (order.offBook > 0) return 'entering';
  return order.ending;
}

export function viewOf(order: OrderRecord): OrderView {
  const { parts, fills, beats, ending, ...view } = order;
  return { ...view, status: statusOf(order), onBook: onBookOf(order) };
}

/** Field by field, which is several times as quick as a spread. Every event copies a record. */
export function changed(order: OrderRecord, change: Partial<OrderRecord>, beat: number): OrderRecord {
  const copy: OrderRecord = {
    name: order.name,
    spec: order.spec,
    ending: order.ending,
    reason: order.reason,
    displayed: order.displayed,
    ioc: order.ioc,
    tradeNow: order.tradeNow,
    price: order.price,
    ranked: order.ranked,
    shown: order.shown,
    rangeEnd: order.rangeEnd,
    collar: order.collar,
    timestamp: order.timestamp,
    queuedAt: change.parts?.[0]?.timestamp ?? order.queuedAt,
    offBook: order.offBook,
    inFlight: order.inFlight,
    filled: order.filled,
    hold: order.hold,
    parts: order.parts,
    fills: order.fills,
    beats: order.beats?.item === beat ? order.beats : { item: beat, earlier: order.beats },
  };
  return Object.assign(copy, change);
}

export function arrived(event: Accepted | Rejected): OrderRecord {
  const accepted = event.kind === 'accepted' ? event : null;
  return {
    name: event.order,
    spec: event.spec,
    ending: accepted ? 'filled' : 'rejected',
    reason: event.kind === 'rejected' ? event.reason : null,
    displayed: accepted?.displayed ?? false,
    ioc: accepted?.ioc ?? false,
    tradeNow: accepted?.tradeNow ?? false,
    price: accepted?.price ?? null,
    ranked: null,
    shown: null,
    rangeEnd: accepted?.rangeEnd ?? null,
    collar: accepted?.collar ?? null,
    timestamp: null,
    queuedAt: null,
    offBook: accepted ? event.spec.size : 0,
    inFlight: 0,
    filled: 0,
    hold: null,
    parts: [],
    fills: null,
    beats: null,
  };
}

/** What an event changes of the order that it is about. */
export function changeBy(order: OrderRecord, event: OrderChange): Partial<OrderRecord> {
  const part = (size: number, timestamp: number, reserve: boolean): PartView[] =>
    size > 0 ? [{ order: order.name, size, timestamp, reserve }] : [];
  switch (event.kind) {
    case 'lifted':
      return { parts: [], offBook: order.offBook + event.size };
    case 'entered':
      return { price: event.price, rangeEnd: event.rangeEnd, hold: null };
    case 'posted': {
      const { price, ranked, shown, rangeEnd, timestamp, size, reserve } = event;
      const parts = [...part(size - reserve, timestamp, false), ...part(reserve, timestamp, true)];
      return { price, ranked, shown, rangeEnd, timestamp, parts, offBook: 0, hold: null };
    }
    case 'ioc-generated':
      return {
        inFlight: order.inFlight + event.size,
        ...(event.from === 'book'
          ? { parts: draw(order.parts, event.size) }
          : { offBook: order.offBook - event.size }),
      };
    case 'ioc-returned':
      return { inFlight: order.inFlight - event.unfilled, offBook: order.offBook + event.unfilled };
    case 'held':
      return { hold: { since: event.since, until: event.until }, price: null, rangeEnd: null };
    case 'cancelled':
      // DISC-7: it ends cancelled only if some share was.
      return {
        parts: [],
        offBook: 0,
        hold: null,
        ...(event.size > 0 && { ending: 'cancelled', reason: event.reason }),
      };
    case 'modified': {
      const spec = event.limit === null ? order.spec : { ...order.spec, limit: event.limit };
      if (order.parts.length === 0) return { spec, offBook: event.size };
      return { spec, parts: draw(order.parts, onBookOf(order) - event.size) };
    }
    case 'repriced':
      return { price: event.price, ranked: event.ranked };
    case 'range-moved':
      return { rangeEnd: event.rangeEnd };
    case 'collar-set':
      return { collar: event.collar };
    case 'refreshed': {
      const parts = draw(order.parts, event.size);
      const shown = parts.filter((each) => !each.reserve);
      return { parts: [...shown, ...part(event.size, event.timestamp, false), ...parts.slice(shown.length)] };
    }
    case 'blocked':
    case 'trade-now':
    case 'ignored':
      return {};
  }
}

export function changeByTrade(
  order: OrderRecord,
  trade: Trade,
  role: Fill['role'],
  beat: number,
): Partial<OrderRecord> {
  const { size, price } = trade;
  const fill = { beat, size, price, role, contra: role === 'maker' ? trade.taker : trade.maker };
  const [filled, fills] = [order.filled + size, { item: fill, earlier: order.fills }];
  if (role === 'maker') {
    const isHit = (part: PartView): boolean =>
      part.timestamp === trade.makerTimestamp && part.reserve === trade.makerReserve;
    return {
      filled,
      fills,
      parts: order.parts.flatMap((part) => (isHit(part) ? draw([part], size) : [part])),
    };
  }
  if (trade.how === 'entry') return { filled, fills, offBook: order.offBook - size };
  if (trade.how === 'trade-now') return { filled, fills, parts: draw(order.parts, size) };
  return { filled, fills, inFlight: order.inFlight - size };
}

/** RES-2: from the reserve first, then from the newest part. */
function draw(parts: readonly PartView[], size: number): readonly PartView[] {
  const last = parts.at(-1);
  if (!last || size <= 0) return parts;
  const others = parts.slice(0, -1);
  return last.size > size ? [...others, { ...last, size: last.size - size }] : draw(others, size - last.size);
}
