import type { Command } from '../../src/engine/commands.ts';
import { Engine } from '../../src/engine/engine.ts';
import { CENT, type Price } from '../../src/engine/price.ts';
import { Random } from '../../src/engine/random.ts';
import { opposite, SIDES, type Side } from '../../src/engine/side.ts';

/** A command in neither contestant's terms. */
export type Message =
  | {
      readonly kind: 'limit' | 'marketable';
      readonly id: number;
      readonly side: Side;
      readonly size: number;
      readonly cents: number;
    }
  | { readonly kind: 'cancel'; readonly id: number };

export interface Shape {
  readonly resting: number;
  /** How many prices each side spreads over. */
  readonly ticks: number;
  readonly commands: number;
}

export interface Stream {
  /** Fills the book, and is not timed. */
  readonly opening: readonly Message[];
  readonly flow: readonly Message[];
  /** The fewest and the most orders that rest during the flow. */
  readonly fewest: number;
  readonly most: number;
}

const SEED = 2021;
const MIDDLE = 100_00;

/** The price, in cents, that lies `ticks` from the middle on one side. */
export const centsAt = (side: Side, ticks: number): number => MIDDLE + (side === 'buy' ? -ticks : ticks);
export const priceOf = (cents: number): Price => (cents * CENT) as Price;

export function commandOf(message: Message): Command {
  const name = String(message.id);
  if (message.kind === 'cancel') return { kind: 'cancel', order: name };
  const { side, size, cents, kind } = message;
  const limit = priceOf(cents);
  return {
    kind: 'order',
    spec: { name, side, size, type: 'price-to-comply', limit, ioc: kind === 'marketable' },
  };
}

/** Ids that can be drawn at random and struck off at once. */
class Pool {
  readonly ids: number[] = [];
  private readonly places = new Map<number, number>();

  add(id: number): void {
    this.places.set(id, this.ids.push(id) - 1);
  }

  remove(id: number): void {
    const place = this.places.get(id)!;
    const last = this.ids.pop()!;
    this.places.delete(id);
    if (last === id) return;
    this.ids[place] = last;
    this.places.set(last, place);
  }
}

/** 55% limit orders, 35% cancels and 10% marketable orders. It is played as it is made, so every cancel finds its order. */
export function makeStream({ resting, ticks, commands }: Shape): Stream {
  const random = Random.seeded(SEED);
  const engine = new Engine();
  const open = { buy: new Pool(), sell: new Pool() };
  const total = (): number => open.buy.ids.length + open.sell.ids.length;
  let lastId = 0;

  function limit(): Message {
    const side = random.pick(SIDES);
    const cents = centsAt(side, 1 + random.below(ticks));
    const message: Message = { kind: 'limit', id: ++lastId, side, size: 100 * (1 + random.below(5)), cents };
    engine.apply(commandOf(message));
    open[side].add(message.id);
    return message;
  }

  function cancel(): Message {
    const pool = open[random.pick(SIDES)];
    const message: Message = { kind: 'cancel', id: random.pick(pool.ids) };
    engine.apply(commandOf(message));
    pool.remove(message.id);
    return message;
  }

  // The book stays level if each takes two orders on average, so they grow when it is too full.
  function marketable(): Message {
    const side = random.pick(SIDES);
    const contra = opposite(side);
    const size = 100 * (1 + random.below(open[contra].ids.length > resting / 2 ? 16 : 6));
    const message: Message = { kind: 'marketable', id: ++lastId, side, size, cents: centsAt(contra, ticks) };
    for (const event of engine.apply(commandOf(message))) {
      if (event.kind === 'trade' && !engine.order(event.maker)) open[contra].remove(Number(event.maker));
    }
    return message;
  }

  const opening = Array.from({ length: resting }, limit);
  let [fewest, most] = [resting, resting];
  const flow = Array.from({ length: commands }, () => {
    const roll = random.next();
    const message = roll < 0.55 ? limit() : roll < 0.9 ? cancel() : marketable();
    fewest = Math.min(fewest, total());
    most = Math.max(most, total());
    return message;
  });
  return { opening, flow, fewest, most };
}
