import type { EngineEvent, Trade } from '../../engine/events.ts';
import type { Price } from '../../engine/price.ts';
import { better, type Side } from '../../engine/side.ts';
import type { StepPlan } from './plan.ts';
import type { StatementBody } from '../statements.ts';
import { Witness } from '../witness.ts';

/** A challenge played to its end: the set-up, the learner's lines, and the market's moves. */
export class Trial {
  readonly witness: Witness;
  readonly setUp: readonly EngineEvent[];
  /** From the start of the challenge. */
  readonly events: readonly EngineEvent[];
  /** The learner's orders. */
  readonly own: ReadonlySet<string>;
  /** The most that those orders showed at any moment. */
  readonly showed: Record<Side, Price | null> & { size: number } = { buy: null, sell: null, size: 0 };

  constructor(step: StepPlan, attempt: readonly StatementBody[], moves: readonly StatementBody[]) {
    this.own = new Set([...step.yours, ...ordersIn(attempt)]);
    this.witness = new Witness(step.settings);
    this.setUp = this.witness.play(step.before);
    this.look();
    this.events = this.witness.play([...attempt, ...moves], () => this.look());
  }

  get trades(): Trade[] {
    return this.events.filter((event) => event.kind === 'trade');
  }

  /** A routed trade's maker is a venue, even if an order has the same name. */
  isOwn(trade: Trade, role: 'maker' | 'taker'): boolean {
    return this.own.has(trade[role]) && !(role === 'maker' && trade.how === 'routed');
  }

  private look(): void {
    const { showed } = this;
    const { engine } = this.witness;
    let size = 0;
    for (const name of this.own) {
      const order = engine.order(name);
      if (order) showed[order.side] = better(order.side, showed[order.side], order.shown);
      size += engine.shownShares(name);
    }
    showed.size = Math.max(showed.size, size);
  }
}

export function ordersIn(statements: readonly StatementBody[]): string[] {
  return statements.flatMap((it) =>
    it.kind === 'command' && it.command.kind === 'order' ? [it.command.spec.name] : [],
  );
}
