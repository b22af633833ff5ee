import { formatDuration, formatTime, SECOND, type Micros } from '../../engine/clock.ts';
import { MAX_DURATION, MAX_RECORDED_ORDERS, MAX_SYMBOLS } from '../../text/limits.ts';
import type { RecordedEvent } from './events.ts';
import { BadRow } from './numbers.ts';
import type { Mismatch, SymbolCount, VenueCount } from './summary.ts';
import { CrossingCount } from './venues.ts';

const MISMATCHES_KEPT = 10;
/** Venues' clocks differ a little, so a merged file may step back by this much. */
const CLOCK_SLACK = SECOND;
const COUNTED_AS = {
  add: 'adds',
  cancel: 'cancels',
  delete: 'cancels',
  execution: 'executions',
  print: 'prints',
  quote: 'quotes',
} as const;

export type Sink = (event: RecordedEvent) => void;

export interface SymbolTally {
  readonly symbol: string;
  count: number;
}

export function checkResting(orders: number): void {
  if (orders > MAX_RECORDED_ORDERS)
    throw new BadRow(
      `More than ${MAX_RECORDED_ORDERS.toLocaleString('en-US')} orders rest at once, the limit.`,
    );
}

/** One pass through a file: it chooses the symbol, hands that symbol's events on, and keeps the count. */
export class Reading {
  rows = 0;
  events = 0;
  first: Micros | null = null;
  last: Micros | null = null;
  unknownOrders = 0;
  lateRows = 0;
  rowsChecked = 0;
  mismatchCount = 0;
  readonly mismatches: Mismatch[] = [];
  readonly counts = { adds: 0, cancels: 0, executions: 0, prints: 0, quotes: 0 };
  readonly notes = new Set<string>();
  readonly crossing = new CrossingCount();
  readonly symbols = new Map<string, SymbolTally>();
  readonly venues = new Map<string, number>();
  /** No symbol was asked for, and the file has several. The pass goes on, to list them. */
  undecided = false;
  private clock: Micros = 0;
  private readonly asked: boolean;

  /** With no sink it is a survey, which wants no symbol. With no symbol it takes the file's only one. */
  constructor(
    private readonly sink: Sink | null,
    public symbol: string | null,
    readonly chosenVenues: ReadonlySet<string> | null = null,
  ) {
    this.asked = symbol !== null;
  }

  get surveying(): boolean {
    return this.sink === null;
  }

  tallyOf(symbol: string): SymbolTally {
    let tally = this.symbols.get(symbol);
    if (tally) return tally;
    if (this.symbols.size >= MAX_SYMBOLS)
      throw new BadRow(`The file names more than ${MAX_SYMBOLS.toLocaleString('en-US')} symbols, the limit.`);
    this.symbols.set(symbol, (tally = { symbol, count: 0 }));
    return tally;
  }

  wants(symbol: string): boolean {
    if (this.surveying || this.undecided) return false;
    this.symbol ??= symbol;
    if (symbol !== this.symbol && !this.asked) this.undecided = true;
    return symbol === this.symbol;
  }

  /** The time at which a row takes effect, which is never before the last row's. */
  inOrder(time: Micros): Micros {
    if (time > MAX_DURATION)
      throw new BadRow(`Its date is more than ${formatDuration(MAX_DURATION)} after the first, the limit.`);
    if (time >= this.clock) return (this.clock = time);
    if (time < this.clock - CLOCK_SLACK) {
      const [from, to] = [formatTime(this.clock), formatTime(Math.max(0, time))];
      throw new BadRow(`The time goes back from ${from} to ${to}. Sort the file by time, earliest first.`);
    }
    this.lateRows++;
    return this.clock;
  }

  emit(event: RecordedEvent): void {
    this.sink?.(event);
    this.events++;
    this.first ??= event.time;
    this.last = event.time;
    this.counts[COUNTED_AS[event.kind]]++;
    if (event.kind === 'quote') this.crossing.add(event.venue, event.bid, event.ask);
  }

  mismatch(mismatch: Mismatch): void {
    if (this.mismatchCount++ < MISMATCHES_KEPT) this.mismatches.push(mismatch);
  }

  symbolCounts(): SymbolCount[] {
    return [...this.symbols.values()]
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count || (a.symbol < b.symbol ? -1 : 1));
  }

  venueCounts(): VenueCount[] {
    return [...this.venues]
      .map(([venue, count]) => ({ venue, count }))
      .sort((a, b) => b.count - a.count || (a.venue < b.venue ? -1 : 1));
  }
}
