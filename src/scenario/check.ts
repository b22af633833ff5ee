import type { EngineEvent } from '../engine/events.ts';
import { formatPrice } from '../engine/price.ts';
import { unlessTooLong } from './long-runs.ts';
import { printExpectation } from './print.ts';
import { missingRecordings } from './recordings.ts';
import { isCommand, type Expectation, type Scenario } from './statements.ts';
import { actionsIn, agrees, Witness, type Action, type Actions, type OrderFact } from './witness.ts';

/** An `expect` line that does not hold. */
export interface Failure {
  readonly line: number;
  /** What was expected, and what happened. */
  readonly message: string;
}

const MAX_LISTED = 8;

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

/** Tests expectations against the market as it stands, and against the events that led to it. */
export class Checker {
  private readonly failures: Failure[] = [];
  private readonly made: Actions;
  private readonly listed = { trade: { count: 0, line: 0 }, ioc: { count: 0, line: 0 } };

  /** `maker` is what the messages call the source of the events. */
  constructor(
    private readonly witness: Witness,
    events: readonly EngineEvent[],
    private readonly maker = 'the command',
  ) {
    this.made = actionsIn(events);
  }

  /** The `expect trade` lines after a command must list all of its trades, and so for IOCs. */
  close(): Failure[] {
    for (const kind of ['trade', 'ioc'] as const) {
      const { count, line } = this.listed[kind];
      const unlisted = this.made[kind].slice(count);
      if (count > 0 && unlisted.length > 0) {
        const message = `expected no further ${kind}, but ${this.maker} also made ${describeActions(unlisted)}`;
        this.failures.push({ line, message });
      }
    }
    return this.failures;
  }

  check(expected: Expectation, line: number): void {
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
        if (!actual) return `${this.maker} made no ${index > 0 ? 'further ' : ''}${expected.kind}`;
        return agrees(expected, actual) ? null : `${this.maker} made ${printExpectation(actual)}`;
      }
      case 'none': {
        const made = this.made[expected.of];
        return made.length === 0 ? null : `${this.maker} made ${describeActions(made)}`;
      }
      case 'resting':
      case 'status': {
        const facts = this.witness.factsOf(expected.order);
        return facts.some((fact) => agrees(expected, fact)) ? null : facts.map(describeOrder).join(' and ');
      }
      case 'queue': {
        const { side, price } = expected;
        const orders = typeof price === 'number' ? this.witness.engine.queue(side, price) : [];
        if (agrees(expected, { ...expected, orders })) return null;
        return orders.length === 0
          ? `no ${side} ranks at ${formatPrice(price)}`
          : `the queue is ${list(orders, ' ')}`;
      }
      case 'nbbo': {
        const actual = { kind: 'nbbo', ...this.witness.engine.nbbo() } as const;
        return agrees(expected, actual) ? null : `the ${printExpectation(actual).replace('nbbo', 'NBBO is')}`;
      }
    }
  }
}

/** Runs the scenario, and returns its failures in the order of their lines. */
export function checkScenario(scenario: Scenario): Failure[] {
  const missing = missingRecordings(scenario);
  if (missing.length > 0) return missing.map(({ line, message }) => ({ line, message }));
  return unlessTooLong(
    () => failuresOf(scenario),
    ({ line, message }) => [{ line, message }],
  );
}

function failuresOf({ settings, statements }: Scenario): Failure[] {
  const listsActions = statements.some(
    (each) => each.kind === 'expect' && ['trade', 'ioc', 'none'].includes(each.expectation.kind),
  );
  const wanted = listsActions ? (['trade', 'ioc-generated'] as const) : [];
  const witness = new Witness(settings);
  const failures: Failure[][] = [];
  let checker = new Checker(witness, []);
  for (const statement of statements) {
    if (statement.kind === 'expect') checker.check(statement.expectation, statement.line);
    if (statement.kind !== 'command') continue;
    const events = witness.watch(statement.command, statement.line, wanted);
    if (!isCommand(statement)) continue;
    failures.push(checker.close());
    checker = new Checker(witness, events);
  }
  return [...failures.flat(), ...checker.close()].sort((a, b) => a.line - b.line);
}
