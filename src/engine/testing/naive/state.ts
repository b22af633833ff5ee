import type { OrderSpec, OrderType, PegSpec } from '../../commands.ts';
import type { Random } from '../../random.ts';
import type { Side } from '../../side.ts';
import { highest, sign } from './prices.ts';

export interface Part {
  readonly order: Order;
  readonly timestamp: number;
  readonly reserve: boolean;
  size: number;
}

export interface Order {
  readonly spec: OrderSpec;
  readonly side: Side;
  /** After PEG-3. */
  readonly type: OrderType;
  readonly peg: PegSpec | null;
  readonly ioc: boolean;
  readonly tradeNow: boolean;
  limit: number | null;
  price: number | null;
  /** These two mean something only while it has parts. */
  ranked: number;
  shown: number | null;
  rangeEnd: number | null;
  collar: number | null;
  parts: Part[];
  offBook: number;
  age: number;
  heldUntil: number | null;
  /** PEG-7: accepted at its limit, and not yet pegging. */
  atLimit: boolean;
  entries: number;
  cancelReason: string | null;
}

export interface Flight {
  readonly order: Order;
  readonly price: number;
  /** Its price for MATCH-3: the range end, even where OLD-6 prices the IOC lower. */
  readonly priced: number;
  readonly venue: string | null;
  readonly due: number;
  size: number;
}

export interface Quote {
  readonly venue: string;
  readonly side: Side;
  readonly price: number;
  size: number;
  hidden: number;
}

export interface State {
  /** Whether OLD-n is in force. */
  readonly old: (rule: number) => boolean;
  readonly random: Random;
  time: number;
  latency: number;
  hold: number;
  sequence: number;
  orders: Order[];
  flights: Flight[];
  quotes: Quote[];
  /** What the last command did, in words that can be compared. */
  trades: string[];
  iocs: string[];
  endings: Map<string, string>;
}

export const total = (items: readonly { size: number }[]): number =>
  items.reduce((sum, item) => sum + item.size, 0);
export const oldestFirst = (orders: readonly Order[]): Order[] => orders.toSorted((a, b) => a.age - b.age);
export const isResting = (order: Order): boolean => order.parts.length > 0;
export const atHiddenPrice = (order: Order): boolean => order.shown !== order.ranked;
export const isDisplayed = (type: OrderType): boolean =>
  type !== 'non-displayed' && type !== 'midpoint-post-only';
export const onOuch = (spec: OrderSpec): boolean => spec.protocol === 'ouch' || spec.protocol === 'flite';
export const hasPeg = (order: Order): boolean =>
  order.peg !== null || order.spec.discretion?.kind === 'pegged';
export const flightsOf = (state: State, order: Order): Flight[] =>
  state.flights.filter((flight) => flight.order === order);
export const isOpen = (state: State, order: Order): boolean =>
  isResting(order) || order.offBook > 0 || total(flightsOf(state, order)) > 0;
export const resting = (state: State, side: Side): Order[] =>
  state.orders.filter((order) => order.side === side && isResting(order));

/** MATCH-1: one side's parts in priority. */
export function book(state: State, side: Side): Part[] {
  const hidden = (part: Part): number => Number(part.reserve || atHiddenPrice(part.order));
  return resting(state, side)
    .flatMap((order) => order.parts)
    .sort(
      (a, b) =>
        sign(side) * (b.order.ranked - a.order.ranked) ||
        hidden(a) - hidden(b) ||
        a.timestamp - b.timestamp ||
        Number(a.reserve) - Number(b.reserve),
    );
}

export const inPriority = (state: State, side: Side): Order[] => [
  ...new Set(book(state, side).map((part) => part.order)),
];

export function bestAway(state: State, side: Side): number | null {
  return highest(
    side,
    state.quotes.filter((quote) => quote.side === side).map((quote) => quote.price),
  );
}

export function bestShown(state: State, side: Side): number | null {
  return highest(
    side,
    resting(state, side).map((order) => order.shown),
  );
}

export type Nbbo = Record<Side, number | null>;

export function nbbo(state: State): Nbbo {
  const best = (side: Side): number | null => highest(side, [bestAway(state, side), bestShown(state, side)]);
  return { buy: best('buy'), sell: best('sell') };
}

export function lift(order: Order): void {
  order.offBook += total(order.parts);
  order.parts = [];
}

/** RES-2: takes shares from the reserve first, then from the newest part. */
export function draw(order: Order, size: number): void {
  const parts = order.parts.toSorted(
    (a, b) => Number(b.reserve) - Number(a.reserve) || b.timestamp - a.timestamp,
  );
  for (const part of parts) {
    const drawn = Math.min(size, part.size);
    part.size -= drawn;
    size -= drawn;
  }
  order.parts = order.parts.filter((part) => part.size > 0);
}

/** DISC-7: shares in flight are cancelled when they come back. */
export function cancel(state: State, order: Order, reason: string): void {
  lift(order);
  order.cancelReason ??= reason;
  if (order.offBook > 0) state.endings.set(order.spec.name, `cancelled ${order.cancelReason}`);
  order.offBook = 0;
  order.heldUntil = null;
}
