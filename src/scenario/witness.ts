import type { Settings } from '../engine/commands.ts';
import { buyerOf, sellerOf, type EngineEvent } from '../engine/events.ts';
import { isUsers } from '../engine/ownership.ts';
import { Exchange } from '../market/exchange.ts';
import type { Instruction } from '../market/instructions.ts';
import { Allowance } from './long-runs.ts';
import { nameKey } from './names.ts';
import type {
  Expectation,
  IocExpectation,
  RestingExpectation,
  StatementBody,
  StatusExpectation,
  TradeExpectation,
} from './statements.ts';

// What happened is put in the same form as what was expected, so that one printer describes both.
export type Action = TradeExpectation | IocExpectation;
export type Actions = Record<Action['kind'], Action[]>;
export type OrderFact = RestingExpectation | StatusExpectation;

/** The trades and IOCs of a command or a step: how many of each, and as many of the first as are needed. */
export interface Made {
  readonly first: Actions;
  readonly counts: Record<Action['kind'], number>;
}

export function madeIn(events: readonly EngineEvent[]): Made {
  const first = actionsIn(events);
  return { first, counts: { trade: first.trade.length, ioc: first.ioc.length } };
}

export function actionsIn(events: readonly EngineEvent[]): Actions {
  const actions: Actions = { trade: [], ioc: [] };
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
export function agrees(expected: Expectation, actual: Expectation): boolean {
  const facts = new Map<string, unknown>(Object.entries(actual));
  const text = (value: unknown): string => nameKey(JSON.stringify(value) ?? '');
  return Object.entries(expected).every(([part, value]) => text(value) === text(facts.get(part)));
}

/** An engine, with a memory of how each order ended. */
export class Witness {
  readonly engine: Exchange;
  /** The engine forgets an order once it has ended. One that ended and is not here was filled. */
  private readonly endings = new Map<string, StatusExpectation>();
  private readonly allowance = new Allowance();

  constructor(settings: Settings) {
    this.engine = new Exchange(settings);
  }

  apply(command: Instruction, afterEvent?: () => void): EngineEvent[] {
    const events = this.engine.apply(command, afterEvent);
    for (const event of events) this.noteEnding(event);
    return events;
  }

  /** Like `apply`, for a line that may be a long run: it counts the trades and IOCs, and keeps the first `most` of each. */
  watch(command: Instruction, line: number, most: number): Made {
    const { engine, allowance } = this;
    const events: EngineEvent[] = [];
    const counts = { trade: 0, ioc: 0 };
    for (const step of allowance.steps(engine, command, line)) {
      for (const event of engine.take(step, allowance.afterEvent)) {
        this.noteEnding(event);
        const kind = event.kind === 'ioc-generated' ? 'ioc' : event.kind;
        if ((kind === 'trade' || kind === 'ioc') && ++counts[kind] <= most) events.push(event);
      }
    }
    return { first: actionsIn(events), counts };
  }

  /** The events of all the commands among these lines. */
  play(statements: readonly StatementBody[], afterEvent?: () => void): EngineEvent[] {
    return statements.flatMap((it) => (it.kind === 'command' ? this.apply(it.command, afterEvent) : []));
  }

  /** Usually one; an order can be held while an IOC of its own is still in flight. */
  factsOf(order: string): OrderFact[] {
    const state = this.engine.order(order);
    if (!state) return [this.endings.get(order) ?? { kind: 'status', order, status: 'filled' }];
    const { onBook, ranked, shown, rangeEnd, held, inFlight } = state;
    if (onBook > 0 && ranked !== null)
      return [{ kind: 'resting', order, size: onBook, price: ranked, shown, rangeEnd }];
    const facts: OrderFact[] = held ? [{ kind: 'status', order, status: 'held' }] : [];
    return held && inFlight === 0 ? facts : [...facts, { kind: 'status', order, status: 'in-flight' }];
  }

  private noteEnding(event: EngineEvent): void {
    if (event.kind !== 'rejected' && (event.kind !== 'cancelled' || event.size === 0)) return;
    const { order, kind, reason } = event;
    if (isUsers(order) && !this.endings.has(order))
      this.endings.set(order, { kind: 'status', order, status: kind, reason });
  }
}
