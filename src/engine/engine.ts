import { cancelOnRequest, instructTradeNow, modify } from './amending.ts';
import { arrive } from './arrival.ts';
import type { Micros } from './clock.ts';
import { DEFAULT_SETTINGS, type AnyCommand, type Settings } from './commands.ts';
import { copyMarket } from './state/copying.ts';
import { reportRangeMiss } from './discretion.ts';
import { switchesOf, type Switches } from './editions.ts';
import type { EngineEvent } from './events.ts';
import { Market } from './state/market.ts';
import type { Hindrance } from './obstacles.ts';
import type { Price } from './price.ts';
import { setQuote } from './quoting.ts';
import { addRecorded, cancelRecorded, executeRecorded, printRecorded } from './recorded.ts';
import { filed, modelled } from './rules.ts';
import { settle, wait } from './settle.ts';
import type { Side } from './side.ts';
import { whyNot } from './why-not.ts';

/** An open order as it stands. Its prices on the book are null while it has no shares there. */
export interface OrderState {
  readonly name: string;
  readonly side: Side;
  readonly onBook: number;
  readonly offBook: number;
  readonly inFlight: number;
  readonly held: boolean;
  readonly price: Price | null;
  readonly ranked: Price | null;
  readonly shown: Price | null;
  readonly rangeEnd: Price | null;
}

/** The exchange: commands in, events out. The same settings and commands always give the same events. */
export class Engine {
  private market: Market;

  /** `switches` overrides the edition's, to find out which filed change makes a difference. */
  constructor(settings: Partial<Settings> = {}, switches: Partial<Switches> = {}) {
    const all = { ...DEFAULT_SETTINGS, ...settings };
    this.market = new Market(all, { ...switchesOf(all.edition), ...switches });
  }

  /** Settles one command. `afterEvent` may read the engine between events, but must not change or copy it. */
  apply(command: AnyCommand, afterEvent?: (count: number) => void): EngineEvent[] {
    const { market } = this;
    market.events = [];
    market.afterEvent = afterEvent;
    if (command.kind !== 'wait' && command.kind !== 'set') market.counters.command++;
    carryOut(market, command);
    settle(market);
    return market.events;
  }

  clone(): Engine {
    const copy = new Engine(this.market.settings);
    copy.become(this);
    return copy;
  }

  protected become(other: Engine): void {
    this.market = copyMarket(other.market);
  }

  get time(): Micros {
    return this.market.time;
  }

  /** Null once the order has finished. */
  order(name: string): OrderState | null {
    const order = this.market.orders.get(name);
    if (!order) return null;
    const { side, onBook, offBook, inFlight, price, rangeEnd } = order;
    const [ranked, shown] = onBook > 0 ? [order.ranked, order.shown] : [null, null];
    return {
      name,
      side,
      onBook,
      offBook,
      inFlight,
      held: order.heldUntil !== null,
      price,
      ranked,
      shown,
      rangeEnd,
    };
  }

  /** How many of an order's shares the public can see. */
  shownShares(name: string): number {
    const order = this.market.orders.get(name);
    if (!order || order.shown === null) return 0;
    return order.parts.reduce((sum, part) => sum + (part.reserve ? 0 : part.size), 0);
  }

  get openCount(): number {
    return this.market.orders.size;
  }

  /** The names of the open orders, in order of arrival. */
  openOrders(): string[] {
    return this.market.orders.all().map((order) => order.name);
  }

  /** Who ranks at a price, in priority. An order with reserve is named once for each part. */
  queue(side: Side, price: Price): string[] {
    return Array.from(this.market.book(side).queue(price), (part) => part.order.name);
  }

  hasQueue(side: Side, price: Price): boolean {
    return !this.market.book(side).queue(price).next().done;
  }

  nbbo(): Record<Side, Price | null> {
    return { buy: this.market.nbbo('buy'), sell: this.market.nbbo('sell') };
  }

  /** Why an order has not traded; empty once it has finished. */
  whyNot(name: string): Hindrance[] {
    const order = this.market.orders.get(name);
    return order ? whyNot(this.market, order) : [];
  }
}

function carryOut(market: Market, command: AnyCommand): void {
  switch (command.kind) {
    case 'order': {
      const order = arrive(market, command.spec);
      settle(market);
      if (order) reportRangeMiss(market, order);
      return;
    }
    case 'quote':
      return setQuote(market, command.quote, false);
    case 'cancel':
      return cancelOnRequest(market, command);
    case 'modify':
      return modify(market, command);
    case 'trade-now':
      return instructTradeNow(market, command);
    case 'wait':
      return wait(market, command.duration);
    case 'recorded-add':
      return addRecorded(market, command);
    case 'recorded-cancel':
      return cancelRecorded(market, command);
    case 'recorded-execution':
      return executeRecorded(market, command);
    case 'recorded-print':
      return printRecorded(market, command);
    case 'set-clock': {
      const from = market.time;
      market.time = command.time;
      return market.emit({ kind: 'clock', ...modelled('MKT-4'), from, time: market.time, starts: true });
    }
    case 'set': {
      const { setting, duration } = command;
      market[setting] = duration;
      const ruling = setting === 'hold' ? filed('PEG-6') : modelled('DISC-7');
      return market.emit({ kind: 'setting', ...ruling, setting, duration });
    }
  }
}
