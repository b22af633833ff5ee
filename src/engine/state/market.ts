import { AwayMarket } from './away.ts';
import { BookSide } from './book.ts';
import type { Micros } from '../clock.ts';
import { DEFAULT_HOLD, DEFAULT_LATENCY, type Settings } from '../commands.ts';
import type { Switches } from '../editions.ts';
import type { EngineEvent } from '../events.ts';
import { OpenOrders } from './open-orders.ts';
import { OrderIndex } from './order-index.ts';
import type { Order } from './order.ts';
import { midpointOf, type Price } from '../price.ts';
import { Random } from '../random.ts';
import { better, type Side } from '../side.ts';
import { Watchlist } from './watchlist.ts';

/** A generated IOC on its way. */
export interface Flight {
  readonly id: number;
  readonly order: Order;
  readonly size: number;
  readonly price: Price;
  /** Null for this book. */
  readonly venue: string | null;
  readonly due: Micros;
  /** The order's reach when it was sent, which is its price as MATCH-3 tests it. */
  readonly reach: Price;
}

/** Everything that the rules read and change. It holds open orders only, so a copy costs what the book costs. */
export class Market {
  readonly random: Random;
  readonly buys = new BookSide('buy');
  readonly sells = new BookSide('sell');
  readonly away = new AwayMarket();
  readonly orders = new OpenOrders();
  /** In the order in which they were generated. */
  flights: Flight[] = [];
  /** When the first of them is due. */
  nextArrival: Micros = Infinity;

  time: Micros;
  latency = DEFAULT_LATENCY;
  hold = DEFAULT_HOLD;
  /** The last timestamp, IOC number and command number (SEQ-2) given out, and how many orders a recording has sent. */
  readonly counters = { timestamp: 0, ioc: 0, command: 0, recorded: 0 };

  // Rare orders are indexed, so that plain ones do not pay for them.
  readonly pegs = new Set<Order>();
  /** Held orders, the first to run out on top. */
  readonly holds = new OrderIndex();
  readonly awaitingCollar = { buy: new Set<Order>(), sell: new Set<Order>() };
  readonly newlyCollared = new Set<Order>();
  readonly priceWatch = new Watchlist();
  readonly rangeWatch = new Watchlist();
  /** Something that prices depend on has changed since the last re-pricing. */
  pricesStale = false;
  /** Something has changed that might let a resting order take. */
  stirred = false;

  events: EngineEvent[] = [];
  afterEvent: ((count: number) => void) | undefined;

  constructor(
    readonly settings: Settings,
    readonly switches: Switches,
  ) {
    this.random = Random.seeded(settings.seed);
    this.time = settings.start;
  }

  book(side: Side): BookSide {
    return side === 'buy' ? this.buys : this.sells;
  }

  /** MKT-3 */
  nbbo(side: Side): Price | null {
    return better(side, this.away.best(side), this.book(side).shown);
  }

  midpoint(): Price | null {
    return midpointOf(this.nbbo('buy'), this.nbbo('sell'));
  }

  /** Call it once the change is made, so that an observer sees the book that the event describes. */
  emit(event: EngineEvent): void {
    this.events.push(event);
    this.afterEvent?.(this.events.length);
  }
}
