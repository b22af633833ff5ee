import { formatPrice } from '../engine/price.ts';
import { MAX_PROBLEMS } from '../text/limits.ts';
import { unlessTooLong } from './long-runs.ts';
import { printExpectation } from './printing/print.ts';
import { missingRecordings } from './recordings.ts';
import { isCommand, type Expectation, type Scenario } from './statements.ts';
import { agrees, madeIn, Witness, type Action, type Made, type OrderFact } from './witness.ts';

/** An `expect` line that does not hold. */
export interface Failure {
  readonly line: number;
  /** What was expected, and what happened. */
  readonly message: string;
  /** The run was refused at this line, so nothing is known of its expectations. */
  readonly pastLimit?: true;
}

const MAX_LISTED = 8;

function list(items: readonly string[], separator: string, total = items.length): string {
  const more = total > MAX_LISTED ? [`and ${total - MAX_LISTED} more`] : [];
  return [...items.slice(0, MAX_LISTED), ...more].join(separator);
}

/** A queue may name thousands of orders. */
function describeExpected(expected: Expectation): string {
  if (expected.kind !== 'queue' || expected.orders.length <= MAX_LISTED) return printExpectation(expected);
  return `${printExpectation({ ...expected, orders: [] })} ${list(expected.orders, ' ')}`;
}

function describeOrder(fact: OrderFact): string {
  return printExpectation(fact).replace(' ', ' is ');
}

/** Tests expectations against the market as it stands, and against the events that led to it. */
export class Checker {
  readonly failures: Failure[] = [];
  private readonly listed = { trade: { count: 0, line: 0 }, ioc: { count: 0, line: 0 } };

  /** `maker` is what the messages call the source of the events. */
  constructor(
    private readonly witness: Witness,
    private readonly made: Made,
    private readonly maker = 'the command',
  ) {}

  /** The `expect trade` lines after a command must list all of its trades, and so for IOCs. */
  close(): Failure[] {
    for (const kind of ['trade', 'ioc'] as const) {
      const { count, line } = this.listed[kind];
      if (count > 0 && this.made.counts[kind] > count) {
        const message = `expected no further ${kind}, but ${this.maker} also made ${this.describe(kind, count)}`;
        this.failures.push({ line, message });
      }
    }
    return this.failures;
  }

  check(expected: Expectation, line: number): void {
    const instead = this.whatHappenedInstead(expected, line);
    if (instead !== null)
      this.failures.push({ line, message: `expected ${describeExpected(expected)}, but ${instead}` });
  }

  private describe(kind: Action['kind'], from = 0): string {
    const told = this.made.first[kind].slice(from, from + MAX_LISTED);
    return list(told.map(printExpectation), '; ', this.made.counts[kind] - from);
  }

  /** Null if the expectation holds. */
  private whatHappenedInstead(expected: Expectation, line: number): string | null {
    switch (expected.kind) {
      case 'trade':
      case 'ioc': {
        const index = this.listed[expected.kind].count;
        this.listed[expected.kind] = { count: index + 1, line };
        const actual = this.made.first[expected.kind][index];
        if (!actual) return `${this.maker} made no ${index > 0 ? 'further ' : ''}${expected.kind}`;
        return agrees(expected, actual) ? null : `${this.maker} made ${printExpectation(actual)}`;
      }
      case 'none':
        return this.made.counts[expected.of] === 0
          ? null
          : `${this.maker} made ${this.describe(expected.of)}`;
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

/** Runs the scenario, and returns its first failures in the order of their lines. */
export function checkScenario(scenario: Scenario): Failure[] {
  const missing = missingRecordings(scenario);
  if (missing.length > 0) return missing.map(({ line, message }) => ({ line, message }));
  return unlessTooLong(
    () => failuresOf(scenario),
    ({ line, message }) => [{ line, message, pastLimit: true }],
  );
}

function failuresOf({ settings, statements }: Scenario): Failure[] {
  const needed = statements.filter(({ kind }) => kind === 'expect').length + MAX_LISTED;
  const witness = new Witness(settings);
  const failures: Failure[] = [];
  let checker = new Checker(witness, madeIn([]));
  for (const statement of statements) {
    if (failures.length + checker.failures.length >= MAX_PROBLEMS)
      return byLine([...failures, ...checker.failures]);
    if (statement.kind === 'expect') checker.check(statement.expectation, statement.line);
    if (statement.kind !== 'command') continue;
    const made = witness.watch(statement.command, statement.line, needed);
    if (!isCommand(statement)) continue;
    failures.push(...checker.close());
    checker = new Checker(witness, made);
  }
  return byLine([...failures, ...checker.close()]);
}

export function byLine(failures: Failure[]): Failure[] {
  return failures.sort((a, b) => a.line - b.line);
}
