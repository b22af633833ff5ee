import type { Price } from '../../engine/price.ts';
import type { RebuiltBook } from '../book/rebuilt-book.ts';
import type { Market } from '../log/log.ts';
import type { Chart, ChartQuery, Frame, HeatColumn, Moment, QuotePoint } from './chart.ts';
import { depthOf } from './depth.ts';
import { columnsOf, frameOf } from './frame.ts';
import { printsIn, tapeOf } from './prints.ts';
import { baseOf, levelsOf, restingOf } from './resting.ts';
import type { Rows } from './rows.ts';
import type { Trace } from './trace.ts';
import { tracksIn } from './tracks.ts';

const HEAT_COLUMNS = 200;

/** The last sample of each column, after the last one before the frame. */
function thinned<Note, Point>(
  rows: Rows<Note>,
  columnOf: (position: number, time: number) => number,
  pointOf: (moment: Moment, a: number, b: number, note?: Note) => Point,
): Point[] {
  const points: Point[] = [];
  let current = Infinity;
  rows.back((position, time, a, b, note) => {
    const column = columnOf(position, time);
    if (column !== current) points.push(pointOf({ position, time }, a, b, note));
    current = column;
    return column >= 0;
  });
  return points.reverse();
}

function quotesIn(trace: Trace, frame: Frame, book: RebuiltBook, now: Moment): QuotePoint[] {
  const quotes = thinned(trace.quotes, columnsOf(frame), (moment, bid, offer) => ({
    ...moment,
    buy: (bid || null) as Price | null,
    sell: (offer || null) as Price | null,
  }));
  // Samples wait for a command to settle, and the playhead may be part way through one.
  const latest = { ...now, buy: book.national('buy'), sell: book.national('sell') };
  const { buy = null, sell = null } = quotes.at(-1) ?? {};
  return buy === latest.buy && sell === latest.sell ? quotes : [...quotes, latest];
}

function heatIn(trace: Trace, frame: Frame, book: RebuiltBook, now: Moment, isPublic: boolean): HeatColumn[] {
  const columns = thinned(trace.books, columnsOf(frame, HEAT_COLUMNS), (moment, base, _, resting) => ({
    ...moment,
    levels: resting ? levelsOf(resting, base, isPublic) : [],
  }));
  if (columns.at(-1)?.position === now.position) return columns;
  const base = baseOf(book);
  return [...columns, { ...now, levels: levelsOf(restingOf(book, base), base, isPublic) }];
}

/** One picture of a market that stands at `position`. What the public cannot see is left out here, not on the page. */
export function chartOf({ book, trace }: Market, position: number, query: ChartQuery): Chart {
  const { picture, isPublic } = query;
  if (picture === 'depth') return depthOf(book, isPublic);
  if (picture === 'tape') return { picture, prints: tapeOf(trace, isPublic) };
  const now = { position, time: book.time };
  const frame = frameOf(trace, now, query);
  return {
    picture,
    frame,
    now,
    quotes: quotesIn(trace, frame, book, now),
    prints: printsIn(trace, frame, isPublic),
    ...tracksIn(trace, frame, isPublic),
    columns: picture === 'heat' ? heatIn(trace, frame, book, now, isPublic) : [],
  };
}
