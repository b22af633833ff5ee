import { formatTime, HOUR, SECOND } from '../../engine/clock.ts';
import { formatPrice } from '../../engine/price.ts';
import { priceOf, type OrderEvent, type QuoteEvent } from './events.ts';
import { ITCH_LENGTHS } from './itch-messages.ts';
import { EMPTY_LEVEL } from './lobster-rows.ts';

// Writes events in each of the formats that we read.

const LOBSTER_TYPES = { add: 1, cancel: 2, delete: 3, execution: 4, print: 5 } as const;
const ITCH_TYPES = { add: 'A', cancel: 'X', delete: 'D', execution: 'E', print: 'P' } as const;

export function quotesText(symbol: string, events: readonly QuoteEvent[]): string {
  const rows = events.map(({ time, venue, bid, bidSize, ask, askSize }) => {
    const utc = `2024-01-02T${formatTime(time + 5 * HOUR)}Z`;
    return [
      utc,
      venue,
      formatPrice(priceOf(bid)),
      bidSize / 100,
      formatPrice(priceOf(ask)),
      askSize / 100,
      symbol,
    ];
  });
  return ['DT,EX,BID,BIDSIZ,OFR,OFRSIZ,SYMBOL', ...rows, ''].join('\n');
}

export function messagesText(events: readonly OrderEvent[]): string {
  const rows = events.map(({ kind, time, id, size, price, side }) => {
    return [(time / SECOND).toFixed(6), LOBSTER_TYPES[kind], id, size, price, side === 'buy' ? 1 : -1];
  });
  return [...rows, ''].join('\n');
}

export function bookText(events: readonly OrderEvent[], depth: number): string {
  const book = { buy: new Map<number, number>(), sell: new Map<number, number>() };
  const rows = events.map(({ kind, side, size, price }) => {
    if (side && kind !== 'print') {
      const left = (book[side].get(price) ?? 0) + (kind === 'add' ? size : -size);
      if (left > 0) book[side].set(price, left);
      else book[side].delete(price);
    }
    const offers = [...book.sell].sort(([a], [b]) => a - b);
    const bids = [...book.buy].sort(([a], [b]) => b - a);
    return Array.from({ length: depth }, (_, level) => [
      offers[level] ?? [EMPTY_LEVEL, 0],
      bids[level] ?? [-EMPTY_LEVEL, 0],
    ]).join();
  });
  return [...rows, ''].join('\n');
}

/** With its length before it. With no event, it is the directory's entry for the symbol. */
export function itchMessage(symbol: string, locate: number, event?: OrderEvent): Uint8Array {
  const type = !event ? 'R' : event.replaces === undefined ? ITCH_TYPES[event.kind] : 'U';
  const bytes = new Uint8Array(2 + ITCH_LENGTHS[type]);
  const view = new DataView(bytes.buffer, 2);
  const text = (at: number, value: string): void => bytes.set(new TextEncoder().encode(value), 2 + at);
  bytes[1] = ITCH_LENGTHS[type];
  // The 6 bytes of the time are written as 8, over the tracking number.
  view.setBigUint64(3, BigInt(event?.time ?? 0) * 1000n);
  view.setUint16(1, locate);
  text(0, type);
  if (!event) {
    text(11, symbol.padEnd(28));
    return bytes;
  }
  const { id, replaces, side, size, price } = event;
  view.setBigUint64(11, BigInt(replaces ?? id));
  if (type === 'A' || type === 'P') {
    text(19, side === 'sell' ? 'S' : 'B');
    view.setUint32(20, size);
    text(24, symbol.padEnd(8));
    view.setUint32(32, price);
  } else if (type === 'U') {
    view.setBigUint64(19, BigInt(id));
    view.setUint32(27, size);
    view.setUint32(31, price);
  } else if (type !== 'D') view.setUint32(19, size);
  return bytes;
}

export function itchBytes(flows: Readonly<Record<string, readonly OrderEvent[]>>): Uint8Array {
  const stocks = Object.entries(flows).map(([symbol, events], index) => ({
    symbol,
    events,
    locate: index + 1,
  }));
  const messages = [
    ...stocks.map(({ symbol, locate }) => itchMessage(symbol, locate)),
    ...stocks
      .flatMap(({ symbol, events, locate }) => events.map((event) => ({ symbol, locate, event })))
      .sort((a, b) => a.event.time - b.event.time)
      .map(({ symbol, locate, event }) => itchMessage(symbol, locate, event)),
  ];
  const bytes = new Uint8Array(messages.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const message of messages) {
    bytes.set(message, at);
    at += message.length;
  }
  return bytes;
}
