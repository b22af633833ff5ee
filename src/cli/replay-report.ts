import { formatTime } from '../engine/clock.ts';
import type { AwayQuote } from '../engine/commands.ts';
import { Engine } from '../engine/engine.ts';
import { formatPrice } from '../engine/price.ts';
import type { Side } from '../engine/side.ts';
import { commandOf, type RecordedEvent } from '../market/recorded/events.ts';
import { listed, streamEvents, type ReadOptions, type Source } from '../market/recorded/read.ts';
import { counted, FORMAT_NAMES, type Summary } from '../market/recorded/summary.ts';

/** What `glassbook replay --json` prints. People's scripts read it: fields may be added, but none may change or go. */
export interface ReplayReport extends Pick<
  Summary,
  'format' | 'symbol' | 'rows' | 'events' | 'counts' | 'venues'
> {
  readonly bid: string | null;
  readonly bidSize: number | null;
  readonly ask: string | null;
  readonly askSize: number | null;
  readonly orders: number;
  readonly first: string | null;
  readonly last: string | null;
  readonly crossed: number;
  readonly unknownOrders: number;
  readonly rowsChecked: number;
  readonly mismatchCount: number;
  readonly mismatches: Summary['mismatches'];
  readonly notes: readonly string[];
}

/** The engine, fed as the file is read. It keeps only the book, however long the file is. */
class Replayer {
  private readonly engine = new Engine();
  private readonly quotes = new Map<string, AwayQuote>();
  private count = 0;

  take(event: RecordedEvent): void {
    const { engine } = this;
    const command = commandOf(event, this.count);
    if (this.count++ === 0) engine.apply({ kind: 'set-clock', time: event.time });
    if (event.time > engine.time) engine.apply({ kind: 'wait', duration: event.time - engine.time });
    if (command.kind === 'quote') this.quotes.set(command.quote.venue, command.quote);
    engine.apply(command);
  }

  book(): Pick<ReplayReport, 'bid' | 'bidSize' | 'ask' | 'askSize' | 'orders'> {
    const [[bid, bidSize], [ask, askSize]] = [this.best('buy'), this.best('sell')];
    return { bid, bidSize, ask, askSize, orders: this.engine.openOrders().length };
  }

  /** The size is what this book and all the venues show at that price. */
  private best(side: Side): [string, number] | [null, null] {
    const { engine } = this;
    const price = engine.nbbo()[side];
    if (price === null) return [null, null];
    const here = engine.queue(side, price).map((order) => engine.shownShares(order));
    const away = [...this.quotes.values()].map(({ [side]: quote }) =>
      quote?.price === price ? quote.size : 0,
    );
    return [formatPrice(price), [...here, ...away].reduce((sum, size) => sum + size, 0)];
  }
}

export async function reportReplay(
  sources: readonly Source[],
  options: ReadOptions = {},
): Promise<ReplayReport> {
  const replayer = new Replayer();
  const summary = await streamEvents(sources, (event) => replayer.take(event), options);
  const { format, symbol, rows, events, counts, venues, first, last, crossed, unknownOrders } = summary;
  const { rowsChecked, mismatchCount, mismatches, notes } = summary;
  return {
    ...replayer.book(),
    ...{ format, symbol, rows, events, counts, venues },
    first: first === null ? null : formatTime(first),
    last: last === null ? null : formatTime(last),
    ...{ crossed, unknownOrders, rowsChecked, mismatchCount, mismatches, notes },
  };
}

export function replayLines(report: ReplayReport): string[] {
  const { format, symbol, rows, events, first, last, venues, crossed, orders, rowsChecked, mismatchCount } =
    report;
  const number = (value: number): string => value.toLocaleString('en-US');
  const side = (price: string | null, size: number | null): string =>
    price ? `${price} (${number(size!)})` : '-';
  const title = [symbol, FORMAT_NAMES[format]].filter(Boolean).join(', ');
  const span = first ? `, ${first} to ${last}` : '';
  const verdict =
    mismatchCount === 0 ? 'all agree' : `${number(mismatchCount)} disagree${mismatchCount === 1 ? 's' : ''}`;
  return [
    `${title}: ${counted(rows, format === 'itch' ? 'message' : 'row')} read, ${counted(events, 'event')} replayed${span}`,
    venues.length > 0 &&
      `Venues in the file: ${listed(venues.map(({ venue, count }) => `${venue} (${number(count)})`))}`,
    crossed > 0 &&
      `The NBBO is crossed after ${number(crossed)} of ${counted(events, 'quote')}. --venues chooses which count.`,
    rowsChecked > 0 && `${counted(rowsChecked, 'row')} checked against the book file: ${verdict}`,
    ...report.notes.map((note) => `Note: ${note}`),
    `NBBO ${side(report.bid, report.bidSize)} x ${side(report.ask, report.askSize)}, ${counted(orders, 'order')} resting`,
  ].filter((line) => line !== false);
}
