import { MARKET_OPEN } from '../../engine/clock.ts';
import type { Recording } from '../../market/recorded/recording.ts';

/** Where a replay might begin. */
export interface Opening {
  /** How many commands give a book worth looking at. */
  readonly formed: number;
  /** How many are due before 09:30, and whether any come later. */
  readonly beforeOpen: number;
  readonly reachesOpen: boolean;
}

const ORDERS_A_SIDE = 15;
const QUOTES = 24;

function formedAfter(recording: Recording): number {
  // Most of a short record is left to watch.
  const most = Math.max(1, Math.min(Math.floor(recording.length / 4), 1000));
  const seen = { buy: 0, sell: 0, quotes: 0 };
  let count = 0;
  // A book file's opening orders all bear the first time, and belong together however many they are.
  const opens = (kind: string): boolean =>
    kind === 'recorded-add' && recording.timeAt(count) === recording.timeAt(0);
  for (; count < recording.length; count++) {
    const command = recording.commandAt(count);
    const enough = count >= most || seen.quotes >= QUOTES || Math.min(seen.buy, seen.sell) >= ORDERS_A_SIDE;
    if (enough && !opens(command.kind)) break;
    if (command.kind === 'quote') seen.quotes++;
    if (command.kind === 'recorded-add') seen[command.side]++;
  }
  return Math.max(1, count);
}

export function openingOf(recording: Recording): Opening {
  let beforeOpen = 0;
  while (beforeOpen < recording.length && recording.timeAt(beforeOpen) < MARKET_OPEN) beforeOpen++;
  return { formed: formedAfter(recording), beforeOpen, reachesOpen: beforeOpen < recording.length };
}
