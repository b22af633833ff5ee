import type { Settings } from '../../engine/commands.ts';
import { readMore } from '../../scenario/reading/read.ts';
import { EMPTY_SCENARIO } from '../../scenario/statements.ts';
import type { Cursor } from '../log/cursor.ts';
import { Log } from '../log/log.ts';
import { record } from '../log/record.ts';
import { writtenLines } from '../log/written.ts';

/** The settings asked for by text that only switches the edition, the venue or the seed; else null. */
export function readSwitch(text: string, settings: Settings): Settings | null {
  if (!/^\s*(rules|venue|seed)\b/im.test(text)) return null;
  const { scenario, problems } = readMore(text, { ...EMPTY_SCENARIO, line: 0, settings });
  const onlySettings = scenario.line === 0 && scenario.statements.every(({ kind }) => kind === 'comment');
  return problems.length === 0 && onlySettings ? scenario.settings : null;
}

/** Every line of a log, run again under other settings. */
export function replay(log: Log, settings: Settings, cursor: Cursor): Log {
  return writtenLines(log).reduce(
    (next, { statement, racing }) => record(next, cursor, [statement], racing),
    Log.empty(settings),
  );
}

/** Where a replayed log is at the same line: at its end if that was finished, or else as many beats in. */
export function samePlace(old: Log, position: number, replayed: Log): number {
  if (position >= old.length) return replayed.length;
  const index = old.indexAt(position);
  const [was, now] = [old.line(index), replayed.line(index)];
  if (!was || !now) return 0;
  return position === was.to ? now.to : Math.min(now.from + position - was.from, now.to);
}
