import type { Micros } from '../../engine/clock.ts';
import type { AnyCommand, QuoteSide } from '../../engine/commands.ts';
import type { Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';

/** The file's own number for an order; as text if it is too long for a number; below 0 for supplied shares. */
export type OrderId = number | string;

/** ITCH and LOBSTER give prices in $0.0001, which is this many of the engine's units. */
const FILE_TICK = 10;
/** The most that a stored size or price can be. */
export const MAX_FIELD = 2 ** 32 - 1;

export interface OrderEvent {
  readonly kind: 'add' | 'cancel' | 'delete' | 'execution' | 'print';
  readonly time: Micros;
  readonly id: OrderId;
  /** Null in a print whose resting side is not known. */
  readonly side: Side | null;
  readonly size: number;
  /** In $0.0001. */
  readonly price: number;
  readonly replaces?: OrderId;
}

/** Prices are in $0.0001, and 0 is a missing side. */
export interface QuoteEvent {
  readonly kind: 'quote';
  readonly time: Micros;
  readonly venue: string;
  readonly bid: number;
  readonly bidSize: number;
  readonly ask: number;
  readonly askSize: number;
}

/** What every format comes down to. */
export type RecordedEvent = OrderEvent | QuoteEvent;

export function priceOf(filePrice: number): Price {
  return (filePrice * FILE_TICK) as Price;
}

function nameOf(id: OrderId): string {
  return typeof id === 'number' && id < 0 ? `S${id}` : `R-${id}`;
}

function quoteSide(price: number, size: number): QuoteSide | null {
  return price === 0 ? null : { price: priceOf(price), size, hidden: 0 };
}

/** `index` is the event's place in its recording, which names the taker. */
export function commandOf(event: RecordedEvent, index: number): AnyCommand {
  if (event.kind === 'quote') {
    const { venue, bid, bidSize, ask, askSize } = event;
    return { kind: 'quote', quote: { venue, buy: quoteSide(bid, bidSize), sell: quoteSide(ask, askSize) } };
  }
  const { side, size, replaces } = event;
  const order = nameOf(event.id);
  const price = priceOf(event.price);
  switch (event.kind) {
    case 'add':
      return replaces === undefined
        ? { kind: 'recorded-add', order, side: side!, size, price }
        : { kind: 'recorded-add', order, side: side!, size, price, replaces: nameOf(replaces) };
    case 'cancel':
      return { kind: 'recorded-cancel', order, size };
    case 'delete':
      return { kind: 'recorded-cancel', order, size: Infinity };
    case 'execution':
      return { kind: 'recorded-execution', order, size, price, taker: `T-${index + 1}` };
    case 'print':
      return { kind: 'recorded-print', size, price, side, taker: `T-${index + 1}` };
  }
}
