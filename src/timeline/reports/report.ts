import { formatTime } from '../../engine/clock.ts';
import type { QuoteSide } from '../../engine/commands.ts';
import { buyerOf, sellerOf } from '../../engine/events.ts';
import { formatPrice, type Price } from '../../engine/price.ts';
import { Exchange } from '../../market/exchange.ts';
import type { Failure } from '../../scenario/check.ts';
import { commandsOf, type Scenario } from '../../scenario/statements.ts';
import { groupBeats } from '../beats.ts';
import { RebuiltBook } from '../book/rebuilt-book.ts';
import { wholeView } from '../book/view.ts';
import { tellScenario } from '../play.ts';
import type { Beat, BookView, LevelView } from '../snapshot.ts';

// What `glassbook run --json` prints. People's scripts read it, so it is spelt out here rather than borrowed from the
// engine's types: fields may be added, but one that changes or goes needs a new REPORT_FORMAT.

export const REPORT_FORMAT = 1;

export interface EventReport {
  readonly number: number;
  readonly kind: string;
  readonly headline: string;
  readonly sentence: string;
  readonly rule: string;
  readonly standing: string;
  readonly citation: string | null;
  readonly trades: { buyer: string; seller: string; size: number; price: string; taker: string }[];
}

export interface LevelReport {
  readonly price: string;
  readonly size: number;
  readonly orders: { name: string; size: number; shown: string | null; rangeEnd: string | null }[];
}

export type QuoteReport = { price: string; size: number; hidden: number } | null;

export interface BookReport {
  readonly time: string;
  readonly nbbo: { bid: string | null; ask: string | null };
  readonly bids: LevelReport[];
  readonly asks: LevelReport[];
  readonly held: { name: string; side: string; size: number }[];
  readonly inFlight: { name: string; side: string; size: number; price: string; venue: string | null }[];
  readonly quotes: { venue: string; bid: QuoteReport; ask: QuoteReport }[];
}

export interface StepReport {
  readonly kind: string;
  readonly line: number;
  readonly text: string;
  /** How many of the scenario's events come before it. */
  readonly after: number;
  readonly choices: { text: string; right: boolean; because: string | null }[];
  /** Played with its own solution. These events are not among the scenario's. */
  readonly challenge: {
    hints: string[];
    solution: string[];
    events: EventReport[];
    goals: { text: string; met: boolean; happened: string }[];
    because: string | null;
  } | null;
}

export interface ScenarioReport {
  readonly title: string | null;
  readonly line: number;
  readonly rules: string;
  readonly venue: string;
  /** Told as they are asked for, once. */
  readonly events: Iterable<EventReport>;
  /** To be read after the events. */
  readonly book: BookReport;
  readonly failures: readonly Failure[];
  /** Only in a lesson. */
  readonly steps?: Iterable<StepReport>;
}

function priceOrNull(price: Price | null = null): string | null {
  return price === null ? null : formatPrice(price);
}

export function reportBeat({ number, lead, events, narration }: Beat): EventReport {
  const { headline, sentence, rule, standing, citation } = narration;
  const trades = events
    .filter((event) => event.kind === 'trade')
    .map((trade) => ({
      buyer: buyerOf(trade),
      seller: sellerOf(trade),
      size: trade.size,
      price: formatPrice(trade.price),
      taker: trade.taker,
    }));
  return { number, kind: lead.kind, headline, sentence, rule, standing, citation, trades };
}

function reportLevel({ price, size, parts }: LevelView, book: BookView): LevelReport {
  const orders = parts.map((part) => ({
    name: part.order,
    size: part.size,
    shown: part.reserve ? null : priceOrNull(book.orders[part.order]?.shown),
    rangeEnd: priceOrNull(book.orders[part.order]?.rangeEnd),
  }));
  return { price: formatPrice(price), size, orders };
}

function reportQuote(side: QuoteSide | null): QuoteReport {
  return side && { price: formatPrice(side.price), size: side.size, hidden: side.hidden };
}

export function reportBook(book: BookView): BookReport {
  return {
    time: formatTime(book.time),
    nbbo: { bid: priceOrNull(book.nbbo.buy), ask: priceOrNull(book.nbbo.sell) },
    bids: book.levels.buy.map((level) => reportLevel(level, book)),
    asks: book.levels.sell.map((level) => reportLevel(level, book)),
    held: Object.values(book.orders)
      .filter(({ status }) => status === 'held')
      .map(({ name, spec, offBook }) => ({ name, side: spec.side, size: offBook })),
    inFlight: book.iocs.map(({ order, side, size, price, venue }) => ({
      name: order,
      side,
      size,
      price: formatPrice(price),
      venue,
    })),
    quotes: book.quotes.map(({ venue, buy, sell }) => ({
      venue,
      bid: reportQuote(buy),
      ask: reportQuote(sell),
    })),
  };
}

/** How many events a report of it has. This costs far less than telling them. */
export function countEvents(scenario: Scenario): number {
  const engine = new Exchange(scenario.settings);
  let count = 0;
  for (const command of commandsOf(scenario))
    for (const step of engine.stepsOf(command)) count += groupBeats(engine.take(step)).length;
  return count;
}

/** The scenario must have passed `refuseLongTelling`. */
export function reportScenario(
  scenario: Scenario,
  failures: readonly Failure[],
  steps?: Iterable<StepReport>,
): ScenarioReport {
  const book = new RebuiltBook(scenario.settings);
  function* events(): Generator<EventReport> {
    for (const beat of tellScenario(scenario, book)) yield reportBeat(beat);
  }
  return {
    title: scenario.title,
    line: scenario.line,
    rules: scenario.settings.edition,
    venue: scenario.settings.venue,
    events: events(),
    get book() {
      return reportBook(wholeView(book));
    },
    failures,
    steps,
  };
}
