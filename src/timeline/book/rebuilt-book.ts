import type { Micros } from '../../engine/clock.ts';
import { DEFAULT_HOLD, DEFAULT_LATENCY, type AwayQuote, type Settings } from '../../engine/commands.ts';
import type { EngineEvent, IocGenerated, Trade } from '../../engine/events.ts';
import { isUsers } from '../../engine/ownership.ts';
import { midpointOf, type Price } from '../../engine/price.ts';
import { better, type Side } from '../../engine/side.ts';
import type { Chain } from '../chain.ts';
import { Tallies } from '../scorecard/tally.ts';
import type { IocView } from '../snapshot.ts';
import { arrived, changeBy, changeByTrade, changed, type OrderRecord } from './order-record.ts';
import { Queues } from './queues.ts';

export interface Flight extends IocView {
  /** How many shares it expected to find. */
  readonly sought: number;
}

/** A market's own finished orders are forgotten once about this many more have finished. */
const REMEMBERED = 64;

/** The market as its events tell it. It knows no rule of matching or pricing. */
export class RebuiltBook {
  readonly settings: Settings;
  time: Micros;
  latency = DEFAULT_LATENCY;
  hold = DEFAULT_HOLD;
  queues: Record<Side, Queues> = { buy: new Queues('buy'), sell: new Queues('sell') };
  quotes = new Map<string, AwayQuote>();
  /** The away quotes when they last gave an uncrossed bid and offer. */
  soundQuotes: readonly AwayQuote[] = [];
  iocs = new Map<number, Flight>();
  open = new Map<string, OrderRecord>();
  /** Open orders with no shares on the book. */
  offBook = new Set<string>();
  /** The user's open orders. */
  own = new Set<string>();
  /** The name of each of the user's orders, in order of arrival. */
  arrivals: Chain<string> = null;
  tallies = new Tallies();
  /** The user's finished orders. A clone seals the newest layer and shares them all, so it costs nothing for these. */
  private finished = new Map<string, OrderRecord>();
  private sealed: Chain<ReadonlyMap<string, OrderRecord>> = null;
  /** The market's latest finished orders, and the batch before those. */
  private passing = new Map<string, OrderRecord>();
  private passed: ReadonlyMap<string, OrderRecord> = new Map();

  constructor(settings: Settings) {
    this.settings = settings;
    this.time = settings.start;
  }

  clone(): RebuiltBook {
    if (this.finished.size > 0) {
      this.sealed = { item: this.finished, earlier: this.sealed };
      this.finished = new Map();
    }
    return Object.assign(new RebuiltBook(this.settings), this, {
      queues: { buy: this.queues.buy.clone(), sell: this.queues.sell.clone() },
      quotes: new Map(this.quotes),
      iocs: new Map(this.iocs),
      tallies: this.tallies.clone(),
      open: new Map(this.open),
      offBook: new Set(this.offBook),
      own: new Set(this.own),
      finished: new Map(),
      passing: new Map(this.passing),
    });
  }

  order(name: string): OrderRecord | undefined {
    let order = this.open.get(name);
    if (order) return order;
    if (!isUsers(name)) return this.passing.get(name) ?? this.passed.get(name);
    order = this.finished.get(name);
    for (let layer = this.sealed; layer && !order; layer = layer.earlier) order = layer.item.get(name);
    return order;
  }

  /** For a book that is never cloned. Drops the user's finished orders, but for the `latest` and those `wanted`. */
  forgetFinished(latest: number, wanted: (name: string) => boolean): void {
    let older = this.finished.size - latest;
    for (const name of this.finished.keys()) {
      if (older-- <= 0) return;
      if (!wanted(name)) this.finished.delete(name);
    }
  }

  /** MKT-2 */
  away(side: Side): Price | null {
    let best: Price | null = null;
    for (const quote of this.quotes.values()) best = better(side, best, quote[side]?.price ?? null);
    return best;
  }

  /** MKT-3 */
  national(side: Side): Price | null {
    return better(side, this.away(side), this.queues[side].bestShown());
  }

  /** `beat` goes into the history of the orders concerned. */
  apply(event: EngineEvent, beat: number): void {
    this.tallies.note(event, this);
    switch (event.kind) {
      case 'clock':
        this.time = event.time;
        return;
      case 'setting':
        this[event.setting] = event.duration;
        return;
      case 'print':
      case 'lapsed':
        return;
      case 'quote':
        return this.requote(event.quote);
      case 'accepted':
      case 'rejected':
        if (isUsers(event.order)) this.arrivals = { item: event.order, earlier: this.arrivals };
        else if (this.passing.size >= REMEMBERED) [this.passed, this.passing] = [this.passing, new Map()];
        return this.update(arrived(event), {}, beat);
      case 'trade':
        return this.trade(event, beat);
      case 'ioc-generated':
        this.launch(event);
        break;
      case 'ioc-returned':
        this.iocs.delete(event.ioc);
        break;
    }
    const order = event.kind === 'ignored' ? this.order(event.order) : this.known(event.order);
    if (order) this.update(order, changeBy(order, event), beat);
  }

  private requote(quote: AwayQuote): void {
    this.quotes.set(quote.venue, quote);
    if (midpointOf(this.away('buy'), this.away('sell')) !== null)
      this.soundQuotes = [...this.quotes.values()];
  }

  private launch({ ioc: id, order, size, price, venue, iso, due, targets, from, rule }: IocGenerated): void {
    const { side } = this.known(order).spec;
    const names = [...new Set(targets.map((target) => target.order))];
    const sought = Math.min(
      size,
      targets.reduce((sum, target) => sum + target.size, 0),
    );
    const orderOffBook = from === 'off-book' || rule === 'OLD-4' || rule === 'OLD-5';
    this.iocs.set(id, {
      id,
      order,
      side,
      size,
      price,
      venue,
      iso,
      due,
      targets: names,
      sought,
      orderOffBook,
    });
  }

  private trade(trade: Trade, beat: number): void {
    for (const role of trade.how === 'routed' ? (['taker'] as const) : (['taker', 'maker'] as const)) {
      const order = this.known(trade[role]);
      this.update(order, changeByTrade(order, trade, role, beat), beat);
    }
    const ioc = trade.ioc === null ? undefined : this.iocs.get(trade.ioc);
    if (!ioc) return;
    if (ioc.size > trade.size) this.iocs.set(ioc.id, { ...ioc, size: ioc.size - trade.size });
    else this.iocs.delete(ioc.id);
  }

  private known(name: string): OrderRecord {
    const order = this.order(name);
    if (!order) throw new Error(`An event names ${name}, which never arrived`);
    return order;
  }

  private update(before: OrderRecord, change: Partial<OrderRecord>, beat: number): void {
    const order = changed(before, change, beat);
    if (order.parts !== before.parts || order.ranked !== before.ranked) {
      this.queues[order.spec.side].remove(before);
      this.queues[order.spec.side].add(order);
    }
    const isOffBook = order.parts.length === 0 && order.offBook + order.inFlight > 0;
    if (isOffBook) this.offBook.add(order.name);
    else this.offBook.delete(order.name);
    if (isOffBook || order.parts.length > 0) {
      this.open.set(order.name, order);
      if (isUsers(order.name)) this.own.add(order.name);
    } else {
      this.open.delete(order.name);
      this.own.delete(order.name);
      (isUsers(order.name) ? this.finished : this.passing).set(order.name, order);
    }
  }
}
