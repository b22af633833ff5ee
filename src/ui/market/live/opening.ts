import { DAY, MARKET_OPEN, type Micros } from '../../../engine/clock.ts';
import type { FeedStatus } from '../../../market/feed.ts';
import { printCommand } from '../../../scenario/printing/print.ts';
import { readBook } from '../../../scenario/reading/read.ts';
import { commandsOf } from '../../../scenario/statements.ts';

/** How long until the market opens; 0 once it has. */
export function untilOpen(time: Micros): Micros {
  return Math.max(0, MARKET_OPEN - (time % DAY));
}

export function reachesOpen({ total, last }: FeedStatus, time: Micros): boolean {
  return total === null || (last !== null && last >= time + untilOpen(time));
}

/** The line that replays a scenario's record as if it began at the open. */
export function replayFromOpen(text: string): string | null {
  const replay = readBook(text)
    .scenarios.flatMap(commandsOf)
    .find((command) => command.kind === 'replay');
  return replay ? printCommand({ ...replay, from: MARKET_OPEN }) : null;
}
