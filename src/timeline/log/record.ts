import { narrate } from '../../explain/narrate.ts';
import { FEED_STEP, type Step } from '../../market/exchange.ts';
import { onlooker } from '../../market/progress.ts';
import { MAX_RUN } from '../../text/limits.ts';
import { Allowance } from '../../scenario/long-runs.ts';
import type { Statement } from '../../scenario/statements.ts';
import type { Cursor } from './cursor.ts';
import type { Line, Log } from './log.ts';
import { deservesMark, MARKS_PER_LINE } from './marks.ts';
import { ADVANCE_ONE } from './written.ts';

/** Runs statements at the end of a log, and gives the longer log. `race` says that a race is writing them. */
export function record(start: Log, cursor: Cursor, statements: readonly Statement[], race = false): Log {
  let log = start;
  cursor.seekEnd(log);
  const allowance = new Allowance(MAX_RUN, 'in one scenario', log.fed);
  for (const statement of statements) {
    if (statement.kind !== 'command') {
      log = recordStep(log, cursor, statement, null, 0, race);
      continue;
    }
    onlooker.reached(statement.line);
    const { command } = statement;
    let fed = 0;
    for (const step of allowance.steps(cursor.market.engine, command, statement.line)) {
      // A market's own commands are not held to the events, since a run that was watched must open again.
      if (step === FEED_STEP) log = recordStep(log, cursor, ADVANCE_ONE, step, 0, race);
      else log = recordStep(log, cursor, statement, step, fed, race, allowance);
      fed += 1;
    }
    if (command.kind === 'advance') log = recordStep(log, cursor, statement, null, fed, race);
  }
  onlooker.reached(null);
  return log;
}

/** Lets the feed send one command; null if it has none. */
export function recordFeedStep(log: Log, cursor: Cursor): Log | null {
  cursor.seekEnd(log);
  return cursor.market.engine.isFed ? recordStep(log, cursor, ADVANCE_ONE, FEED_STEP, 0, false) : null;
}

function recordStep(
  log: Log,
  cursor: Cursor,
  statement: Statement,
  step: Step | null,
  covers: number,
  race: boolean,
  allowance?: Allowance,
): Log {
  const from = cursor.position;
  const { last } = log;
  let marks = last?.marks ?? null;
  let marked = 0;
  // Should the engine fail part way, the cursor is off every log, and its next seek starts from a checkpoint.
  cursor.strand();
  for (const beat of cursor.start(step, allowance?.afterEvent)) {
    const { lead, events } = beat;
    if (marked < MARKS_PER_LINE && deservesMark(lead)) {
      const { headline } = narrate(lead, events, cursor.enact(beat));
      marks = { item: { beat: cursor.position, kind: lead.kind, headline }, earlier: marks };
      marked += 1;
    } else {
      cursor.pass(beat);
    }
  }
  const setsLatency = step?.kind === 'set' && step.setting === 'latency';
  const racing = setsLatency ? race : (last?.racing ?? false);
  const earlier = last?.typed ?? null;
  const typed =
    statement === ADVANCE_ONE
      ? earlier
      : { item: { index: log.count, count: (earlier?.item.count ?? 0) + 1 }, earlier };
  const line: Line = { statement, step, covers, from, to: cursor.position, marks, typed, racing };
  const longer = log.add(line, cursor.market);
  cursor.reach(longer.count, line);
  return longer;
}
