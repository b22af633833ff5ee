import { OrderBook, type LimitOrderOptions } from 'nodejs-order-book';
import type { Command } from '../../src/engine/commands.ts';
import { Engine } from '../../src/engine/engine.ts';
import { CENT } from '../../src/engine/price.ts';
import { SIDES } from '../../src/engine/side.ts';
import { centsAt, commandOf, priceOf, type Message, type Stream } from './stream.ts';

/** A book that holds the opening orders. Its commands are already in its own terms. */
export interface Run {
  /** Plays the flow, and returns the shares traded. */
  play(): number;
  /** Each price's queue as `id:size`, in priority. */
  book(): Record<string, string[]>;
}

/** An away quote `ticks` from the middle on both sides. */
export function quoteAt(ticks: number): Command {
  const [buy, sell] = SIDES.map((side) => ({ price: priceOf(centsAt(side, ticks)), size: 100, hidden: 0 }));
  return { kind: 'quote', quote: { venue: 'N', buy: buy!, sell: sell! } };
}

export function engineAfter(commands: readonly Command[]): Engine {
  const engine = new Engine();
  for (const command of commands) engine.apply(command);
  return engine;
}

/** Reads every event, so that none can be optimised away. Returns the shares traded. */
export function play(engine: Engine, commands: readonly Command[]): number {
  let volume = 0;
  for (const command of commands) {
    for (const event of engine.apply(command)) if (event.kind === 'trade') volume += event.size;
  }
  return volume;
}

/** The away quote stands just outside the flow: every order is checked against it, and none is held back. */
export function glassbook(stream: Stream, ticks: number): () => Run {
  const opening = [quoteAt(ticks + 1), ...stream.opening.map(commandOf)];
  const flow = stream.flow.map(commandOf);
  return () => {
    const engine = engineAfter(opening);
    return { play: () => play(engine, flow), book: () => queuesOf(engine) };
  };
}

function queuesOf(engine: Engine): Record<string, string[]> {
  const queues: Record<string, string[]> = {};
  for (const name of engine.openOrders()) {
    const { side, ranked } = engine.order(name)!;
    queues[`${side} ${ranked! / CENT}`] ??= engine
      .queue(side, ranked!)
      .map((each) => `${each}:${engine.order(each)!.onBook}`);
  }
  return queues;
}

/** An order, or the id to cancel. */
function callOf(message: Message): LimitOrderOptions | string {
  const id = String(message.id);
  if (message.kind === 'cancel') return id;
  const { side, size, cents: price, kind } = message;
  return { id, side, size, price, timeInForce: kind === 'marketable' ? 'IOC' : 'GTC' } as LimitOrderOptions;
}

function call(book: OrderBook, calls: readonly (LimitOrderOptions | string)[]): number {
  let volume = 0;
  for (const each of calls) {
    if (typeof each === 'string') book.cancel(each);
    else volume += each.size - book.limit(each).quantityLeft;
  }
  return volume;
}

/** With its defaults, so it keeps no journal. */
export function nodejsOrderBook(stream: Stream): () => Run {
  const opening = stream.opening.map(callOf);
  const flow = stream.flow.map(callOf);
  return () => {
    const book = new OrderBook();
    call(book, opening);
    return {
      play: () => call(book, flow),
      book() {
        const { bids, asks } = book.snapshot();
        return Object.fromEntries(
          [...bids, ...asks].map(({ price, orders }) => [
            `${orders[0]!.side} ${price}`,
            orders.map(({ id, size }) => `${id}:${size}`),
          ]),
        );
      },
    };
  };
}
