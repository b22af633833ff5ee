import { MAX_RUN } from '../../text/limits.ts';
import type { Cursor } from './cursor.ts';
import type { Line, Log } from './log.ts';
import { recordFeedStep } from './record.ts';
import { stopOf, type Stop } from '../stops.ts';

export interface Progress {
  /** How many commands went by. */
  readonly sent: number;
  readonly stop: Stop | null;
  /** The last beat of the command at the playhead. */
  readonly through: number;
  /** Whether it came to the end of the log, and the market had no more to send. */
  readonly ended: boolean;
}

const COMMANDS_PER_CLOCK_READING = 16;

/** Goes `count` commands on, through the log and then by letting the market send more. A stop or the deadline ends it. */
export function runOn(
  start: { readonly log: Log; readonly position: number },
  cursor: Cursor,
  count: number,
  stops: readonly Stop[],
  deadline: number,
): { log: Log; position: number; progress: Progress } {
  let { log, position } = start;
  let sent = 0;
  const result = (stop: Stop | null, ended: boolean): ReturnType<typeof runOn> => {
    const through = log.line(log.indexAt(position))?.to ?? 0;
    return { log, position, progress: { sent, stop, through, ended } };
  };
  while (sent < count) {
    let { length } = log;
    if (position < length) {
      length = (log.line(log.indexAt(position + 1)) as Line).to;
      // By way of its last beat, since a checkpoint at its end would not know its beats.
      cursor.seek(log, length - 1);
      cursor.pass(cursor.upcoming(log));
    } else {
      const longer = log.fed < MAX_RUN ? recordFeedStep(log, cursor) : null;
      if (!longer) return result(null, true);
      log = longer;
      length = log.length;
    }
    sent += 1;
    while (position < length) {
      const beat = cursor.beats.at(position++ - length);
      const stop = beat && stopOf(stops, beat);
      if (stop) return result(stop, false);
    }
    if (sent % COMMANDS_PER_CLOCK_READING === 0 && performance.now() >= deadline) break;
  }
  return result(null, false);
}
