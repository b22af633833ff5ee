import { Engine } from '../engine/engine.ts';
import { buyerOf, sellerOf, type EngineEvent } from '../engine/events.ts';
import { formatPrice } from '../engine/price.ts';
import { nameKey } from './names.ts';
import { printExpectation } from './print.ts';
import {
  isCommand,
  type Expectation,
  type IocExpectation,
  type RestingExpectation,
  type Scenario,
  type StatusExpectation,
  type TradeExpectation,
} from './statements.ts';

/** An `expect` line that does not hold. */
export interface Failure {
  readonly line: number;
  /** What was expected, and what happened. */
  readonly message: string;
}

// What happened is put in the same form as what was expected, so that one printer describes both.
type Action = TradeExpectation | IocExpectation;
type OrderFact = RestingExpectation | StatusExpectation;

const MAX_LISTED = 8;

function actionsIn(events: readonly EngineEvent[]): Record<Action['kind'], Action[]> {
  const actions: Record<Action['kind'], Action[]> = { trade: [], ioc: [] };
  for (const event of events) {
    if (event.kind === 'trade') {
      const { size, price, taker } = event;
      actions.trade.push({
        kind: 'trade',
        buyer: buyerOf(event),
        seller: sellerOf(event),
        size,
        price,
        taker,
      });
    } else if (event.kind === 'ioc-generated') {
      const { order, size, price, venue, iso } = event;
      actions.ioc.push({ kind: 'ioc', order, size, price, venue, iso });
    }
  }
  return actions;
}

/** Whether every part that the expectation gives is so. */
function agrees(expected: Expectation, actual: Expectation): boolean {
  const facts = new Map<string, unknown>(Object.entries(actual));
  const text = (value: unknown): string => nameKey(JSON.stringify(value) ?? '');
  return Object.entries(expected).every(([part, value]) => text(value) === text(facts.get(part)));
}

function list(items: readonly string[], separator: string): string {
  const more = items.length > MAX_LISTED ? [`and ${items.length - MAX_LISTED} more`] : [];
  return [...items.slice(0, MAX_LISTED), ...more].join(separator);
}

function describeActions(actions: readonly Action[]): string {
  return list(actions.map(printExpectation), '; ');
}

function describeOrder(fact: OrderFact): string {
  return printExpectation(fact).replace(' ', ' is ');
}

class Checker {
  readonly failures: Failure[] = [];
  private readonly engine: Engine;
  /** The engine forgets an order once it has ended. One that ended and is not here was filled. */
  private readonly endings = new Map<string, StatusExpectation>();
  private made = actionsIn([]);
  private listed = { trade: { count: 0, line: 0 }, ioc: { count: 0, line: 0 } };

  constructor({ settings, statements }: Scenario) {
    this.engine = new Engine(settings);
    for (const statement of statements) {
      if (statement.kind === 'expect') this.check(statement.expectation, statement.line);
      if (statement.kind !== 'command') continue;
      const events = this.engine.apply(statement.command);
      for (const event of events) this.noteEnding(event);
      if (!isCommand(statement)) continue;
      this.closeLists();
      this.made = actionsIn(events);
    }
    this.closeLists();
  }

  private noteEnding(event: EngineEvent): void {
    if (event.kind !== 'rejected' && (event.kind !== 'cancelled' || event.size === 0)) return;
    const { order, kind, reason } = event;
    if (!this.endings.has(order)) this.endings.set(order, { kind: 'status', order, status: kind, reason });
  }

  /** The `expect trade` lines after a command must list all of its trades, and so for IOCs. */
  private closeLists(): void {
    for (const kind of ['trade', 'ioc'] as const) {
      const { count, line } = this.listed[kind];
      const unlisted = this.made[kind].slice(count);
      if (count > 0 && unlisted.length > 0) {
        const message = `expected no further ${kind}, but the command also made ${describeActions(unlisted)}`;
        this.failures.push({ line, message });
      }
      this.listed[kind] = { count: 0, line: 0 };
    }
  }

  private check(expected: Expectation, line: number): void {
    const instead = this.whatHappenedInstead(expected, line);
    if (instead !== null)
      this.failures.push({ line, message: `expected ${printExpectation(expected)}, but ${instead}` });
  }

  /** Null if the expectation holds. */
  private whatHappenedInstead(expected: Expectation, line: number): string | null {
    switch (expected.kind) {
      case 'trade':
      case 'ioc': {
        const index = this.listed[expected.kind].count;
        this.listed[expected.kind] = { count: index + 1, line };
        const actual = this.made[expected.kind][index];
        if (!actual) return `the command made no ${index > 0 ? 'further ' : ''}${expected.kind}`;
        return agrees(expected, actual) ? null : `the command made ${printExpectation(actual)}`;
      }
      case 'none': {
        const made = this.made[expected.of];
        return made.length === 0 ? null : `the command made ${describeActions(made)}`;
      }
      case 'resting':
      case 'status': {
        const facts = this.factsOf(expected.order);
        return facts.some((fact) => agrees(expected, fact)) ? null : facts.map(describeOrder).join(' and ');
      }
      case 'queue': {
        const { side, price } = expected;
        const orders = typeof price === 'number' ? this.engine.queue(side, price) : [];
        if (agrees(expected, { ...expected, orders })) return null;
        return orders.length === 0
          ? `no ${side} ranks at ${formatPrice(price)}`
          : `the queue is ${list(orders, ' ')}`;
      }
      case 'nbbo': {
        const actual = { kind: 'nbbo', ...this.engine.nbbo() } as const;
        return agrees(expected, actual) ? null : `the ${printExpectation(actual).replace('nbbo', 'NBBO is')}`;
      }
    }
  }

  /** Usually one; an order can be held while an IOC of its own is still in flight. */
  private factsOf(order: string): OrderFact[] {
    const state = this.engine.order(order);
    if (!state) return [this.endings.get(order) ?? { kind: 'status', order, status: 'filled' }];
    const { onBook, ranked, shown, rangeEnd, held, inFlight } = state;
    if (onBook > 0 && ranked !== null)
      return [{ kind: 'resting', order, size: onBook, price: ranked, shown, rangeEnd }];
    const facts: OrderFact[] = held ? [{ kind: 'status', order, status: 'held' }] : [];
    return held && inFlight === 0 ? facts : [...facts, { kind: 'status', order, status: 'in-flight' }];
  }
}

/** Runs the scenario, and returns its failures in the order of their lines. */
export function checkScenario(scenario: Scenario): Failure[] {
  return new Checker(scenario).failures.sort((a, b) => a.line - b.line);
}
