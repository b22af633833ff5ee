import type { Command, Edition, Settings } from '../../commands.ts';
import { Random } from '../../random.ts';
import type { Outcome } from '../outcome.ts';
import { apply } from './commands.ts';
import { book, flightsOf, isResting, nbbo, total, type Order, type State } from './state.ts';

const LAST_OLD_RULE: Record<Edition, number> = { '2021-06': 10, '2021-07': 7, '2021-10': 2, '2024-05': 0 };

/** The rulebook with plain lists and fresh scans: slow, and a second opinion on the real engine. */
export class NaiveEngine {
  private readonly state: State;

  constructor({ edition, seed, start }: Settings) {
    this.state = {
      old: (rule) => rule <= LAST_OLD_RULE[edition],
      random: Random.seeded(seed),
      time: start,
      latency: 0,
      hold: 1_000_000,
      sequence: 0,
      orders: [],
      flights: [],
      quotes: [],
      trades: [],
      iocs: [],
      endings: new Map(),
    };
  }

  apply(command: Command): Outcome {
    const { state } = this;
    const before = state.orders.map((order) => order.spec.name);
    if (command.kind === 'order') before.push(command.spec.name);
    apply(state, command);
    const open = state.orders.map((order) => order.spec.name);
    const { buy, sell } = nbbo(state);
    return {
      trades: state.trades,
      iocs: state.iocs,
      endings: before
        .filter((name) => !open.includes(name))
        .map((name) => `${name} ${state.endings.get(name) ?? 'filled'}`),
      orders: state.orders.map((order) => this.describe(order)),
      queues: [...book(state, 'buy'), ...book(state, 'sell')].map((part) => part.order.spec.name),
      away: state.quotes.map((it) => `${it.venue} ${it.side} ${it.size}+${it.hidden} @ ${it.price}`).sort(),
      nbbo: [`${buy} x ${sell}`],
    };
  }

  private describe(order: Order): string {
    const { spec, parts, offBook, heldUntil, price, ranked, shown, rangeEnd } = order;
    const shares = `${spec.name} on ${total(parts)} off ${offBook} flying ${total(flightsOf(this.state, order))}`;
    if (isResting(order)) return `${shares} own ${price} ranked ${ranked} shown ${shown} range ${rangeEnd}`;
    return heldUntil === null ? shares : `${shares} held`;
  }
}
