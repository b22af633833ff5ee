import type { AwayQuote, Command, Settings } from '../commands.ts';
import type { Switches } from '../editions.ts';
import { Engine, type OrderState } from '../engine.ts';
import type { EngineEvent } from '../events.ts';
import { SIDES, type Side } from '../side.ts';

/** What a command did and what it left, as lines of text that two engines can be compared on. */
export type Outcome = Record<'trades' | 'iocs' | 'endings' | 'orders' | 'queues' | 'away' | 'nbbo', string[]>;

function describe(order: OrderState): string {
  const { name, onBook, offBook, inFlight, held, price, ranked, shown, rangeEnd } = order;
  const shares = `${name} on ${onBook} off ${offBook} flying ${inFlight}`;
  if (onBook > 0) return `${shares} own ${price} ranked ${ranked} shown ${shown} range ${rangeEnd}`;
  return held ? `${shares} held` : shares;
}

/** The real engine, seen only through its events and public methods. */
export class ObservedEngine {
  readonly engine: Engine;
  /** Those of the last command. */
  events: EngineEvent[] = [];
  private readonly endings = new Map<string, string>();
  private readonly quotes = new Map<string, AwayQuote>();

  constructor(settings: Settings, switches: Partial<Switches> = {}) {
    this.engine = new Engine(settings, switches);
  }

  apply(command: Command): Outcome {
    const { engine } = this;
    const before = engine.openOrders();
    if (command.kind === 'order') before.push(command.spec.name);
    this.events = engine.apply(command);
    const trades: string[] = [];
    const iocs: string[] = [];
    for (const it of this.events) {
      if (it.kind === 'trade') trades.push(`${it.taker} takes ${it.size} @ ${it.price} from ${it.maker}`);
      if (it.kind === 'ioc-generated')
        iocs.push(`${it.order} ${it.size} @ ${it.price} to ${it.venue}${it.iso ? ' iso' : ''}`);
      if (it.kind === 'quote') this.quotes.set(it.quote.venue, it.quote);
      if ((it.kind === 'rejected' || (it.kind === 'cancelled' && it.size > 0)) && !this.endings.has(it.order))
        this.endings.set(it.order, `${it.kind} ${it.reason}`);
    }
    const open = engine.openOrders().map((name) => engine.order(name)!);
    const { buy, sell } = engine.nbbo();
    return {
      trades,
      iocs,
      endings: before
        .filter((name) => !engine.order(name))
        .map((name) => `${name} ${this.endings.get(name) ?? 'filled'}`),
      orders: open.map(describe),
      queues: SIDES.flatMap((side) => this.queues(side, open)),
      away: SIDES.flatMap((side) => this.away(side)).sort(),
      nbbo: [`${buy} x ${sell}`],
    };
  }

  private queues(side: Side, open: readonly OrderState[]): string[] {
    const prices = new Set(open.flatMap((order) => (order.side === side ? (order.ranked ?? []) : [])));
    return [...prices]
      .sort((a, b) => (side === 'buy' ? b - a : a - b))
      .flatMap((price) => this.engine.queue(side, price));
  }

  private away(side: Side): string[] {
    return [...this.quotes.values()].flatMap(({ venue, [side]: it }) =>
      it ? `${venue} ${side} ${it.size}+${it.hidden} @ ${it.price}` : [],
    );
  }
}

/** The parts in which two outcomes differ. */
export function partsThatDiffer(a: Outcome, b: Outcome): (keyof Outcome)[] {
  return (Object.keys(a) as (keyof Outcome)[]).filter((part) => a[part].join('\n') !== b[part].join('\n'));
}
