import type { OrderSpec } from '../../engine/commands.ts';
import type { Instruction } from '../../market/instructions.ts';
import { Exchange } from '../../market/exchange.ts';
import { buyerOf, sellerOf, type EngineEvent } from '../../engine/events.ts';
import { narrate } from '../../explain/narrate.ts';
import { distinct } from '../../explain/words.ts';
import { printScenario, printStatement } from '../../scenario/printing/print.ts';
import {
  EMPTY_SCENARIO,
  type Expectation,
  type IocExpectation,
  type Scenario,
  type TradeExpectation,
} from '../../scenario/statements.ts';
import { groupBeats, ordersOfBeat, type BeatEvents } from '../beats.ts';
import { RebuiltBook } from '../book/rebuilt-book.ts';
import { boundedView } from '../book/view.ts';
import { enact } from '../scene.ts';
import type { BookView, OrderView } from '../snapshot.ts';

/** A command of a scenario, and what it did. */
export interface Move {
  readonly command: Instruction;
  readonly events: readonly EngineEvent[];
  /** The orders that it touched, those of its most telling beat first. */
  readonly orders: readonly string[];
  /** The sentences of its most telling beats, in the order in which they play. */
  readonly story: string;
  readonly before: BookView;
  readonly after: BookView;
}

/** How much a kind of event has to teach. */
const WEIGHTS: Partial<Record<EngineEvent['kind'], number>> = {
  'trade-now': 6,
  'ioc-returned': 6,
  'ioc-generated': 5,
  blocked: 5,
  trade: 4,
  held: 3,
  refreshed: 3,
  rejected: 2,
  lifted: 2,
  cancelled: 2,
  posted: 1,
};
const TOLD_BEATS = 2;

export function weightOf(event: EngineEvent): number {
  if (event.kind === 'cancelled' && event.reason === 'user') return 0;
  return event.kind === 'posted' && event.cause !== 'arrival' ? 3 : (WEIGHTS[event.kind] ?? 0);
}

/** The events of every command, with nothing worded, so that a long scenario costs little. */
export function eventsOf(
  { settings }: Scenario,
  commands: readonly Instruction[],
): (readonly EngineEvent[])[] {
  const engine = new Exchange(settings);
  return commands.map((command) => engine.apply(command));
}

function mostTelling(beats: readonly BeatEvents[]): BeatEvents[] {
  return beats.toSorted((a, b) => weightOf(b.lead) - weightOf(a.lead)).slice(0, TOLD_BEATS);
}

/** The moves from `from` on, given each command's events. */
export function movesOf(
  { settings }: Scenario,
  commands: readonly Instruction[],
  events: readonly (readonly EngineEvent[])[],
  from: number,
): Move[] {
  const book = new RebuiltBook(settings);
  let number = 0;
  return commands.flatMap((command, index) => {
    const own = events[index] ?? [];
    const beats = groupBeats(own);
    const told = index < from ? [] : mostTelling(beats);
    const orders = distinct([...told, ...beats].flatMap(ordersOfBeat));
    const before = index < from ? null : boundedView(book, orders);
    const sentences: string[] = [];
    for (const beat of beats) {
      number++;
      if (told.includes(beat))
        sentences.push(narrate(beat.lead, beat.events, enact(book, beat, number)).sentence);
      else for (const event of beat.events) book.apply(event, number);
    }
    if (!before) return [];
    return {
      command,
      events: own,
      orders,
      story: sentences.join(' '),
      before,
      after: boundedView(book, orders),
    };
  });
}

/** Each command's line, with the ports that were declared just above it. */
export function linesOf({ statements }: Scenario): string[][] {
  const lines: string[][] = [[]];
  for (const statement of statements) {
    if (statement.kind === 'port' || statement.kind === 'command')
      lines.at(-1)?.push(printStatement(statement));
    if (statement.kind === 'command') lines.push([]);
  }
  return lines.slice(0, -1);
}

export function settingsOf({ settings }: Scenario): string[] {
  return printScenario({ ...EMPTY_SCENARIO, settings })
    .split('\n')
    .filter(Boolean);
}

export function isPlain({ type, peg, discretion, minimum, tradeNow, route, show }: OrderSpec): boolean {
  return type === 'price-to-comply' && !(peg ?? discretion ?? minimum ?? tradeNow ?? route ?? show);
}

export function tradesIn(events: readonly EngineEvent[]): TradeExpectation[] {
  return events.flatMap((event) => {
    if (event.kind !== 'trade') return [];
    const { size, price, taker } = event;
    return { kind: 'trade', buyer: buyerOf(event), seller: sellerOf(event), size, price, taker } as const;
  });
}

export function iocsIn(events: readonly EngineEvent[]): IocExpectation[] {
  return events.flatMap((event) => {
    if (event.kind !== 'ioc-generated') return [];
    const { order, size, price, venue, iso } = event;
    return { kind: 'ioc', order, size, price, venue, iso } as const;
  });
}

export function orderIn({ orders }: BookView, name: string | undefined): OrderView | undefined {
  return name !== undefined && Object.hasOwn(orders, name) ? orders[name] : undefined;
}

/** Where an order stands, as an expectation. */
export function standingOf({ name: order, status, onBook, ranked }: OrderView): Expectation[] {
  if (status === 'entering') return [];
  if (status !== 'resting') return [{ kind: 'status', order, status }];
  return ranked === null ? [] : [{ kind: 'resting', order, size: onBook, price: ranked }];
}
