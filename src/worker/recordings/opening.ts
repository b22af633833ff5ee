import { inMarketHours, MARKET_OPEN, type Micros } from '../../engine/clock.ts';
import { RecordedFeed } from '../../market/recorded/recorded-feed.ts';
import type { Recording } from '../../market/recorded/recording.ts';

/** Where a replay might begin. */
export interface Opening {
  /** When its first command is due; null if it has none. */
  readonly first: Micros | null;
  /** How many commands give a book worth looking at. */
  readonly formed: number;
  /** How many bring the clock into market hours; null if it never gets there. */
  readonly toOpen: number | null;
}

const ORDERS_A_SIDE = 40;
const QUOTES = 24;
/** A book that is still lopsided by then will not be waited for. */
const MOST_AWAITED = 1000;

function formedAfter(feed: RecordedFeed, length: number): number {
  // Most of a short record is left to watch.
  const most = Math.min(Math.floor(length / 4), MOST_AWAITED);
  const first = feed.due;
  const seen = { buy: 0, sell: 0, quotes: 0 };
  let count = 0;
  for (let due = first; due !== null; due = feed.due, count++) {
    const command = feed.next();
    const enough = count >= most || seen.quotes >= QUOTES || Math.min(seen.buy, seen.sell) >= ORDERS_A_SIDE;
    // A book file's opening orders all bear the first time, and belong together however many they are.
    if (enough && !(command.kind === 'recorded-add' && due === first)) break;
    if (command.kind === 'quote') seen.quotes++;
    if (command.kind === 'recorded-add') seen[command.side]++;
  }
  return Math.max(1, count);
}

function toOpen(feed: RecordedFeed): number | null {
  let count = 1;
  for (; feed.due !== null && feed.due < MARKET_OPEN; count++) feed.next();
  return feed.due !== null && inMarketHours(feed.due) ? count : null;
}

/** With only these venues' quotes, if any are named. */
export function openingOf(recording: Recording, venues?: readonly string[]): Opening {
  const feed = (): RecordedFeed => new RecordedFeed(recording, { file: '', venues });
  return { first: feed().due, formed: formedAfter(feed(), recording.length), toOpen: toOpen(feed()) };
}
