import { narrate } from '../explain/narrate.ts';
import type { Statement } from '../scenario/statements.ts';
import type { Cursor } from './cursor.ts';
import type { Line, Log, Mark } from './log.ts';
import { deservesMark, MARKS_PER_LINE } from './marks.ts';

/** Runs statements at the end of a log, and gives the longer log. `race` says that a race is writing them. */
export function record(start: Log, cursor: Cursor, statements: readonly Statement[], race = false): Log {
  let log = start;
  cursor.seek(log, log.length);
  for (const statement of statements) {
    const command = statement.kind === 'command' ? statement.command : null;
    const from = cursor.position;
    const marks: Mark[] = [];
    // Should the engine fail part way, the cursor is off every log, and its next seek starts from a checkpoint.
    cursor.strand();
    for (const beat of cursor.start(command)) {
      const { lead, events } = beat;
      if (marks.length < MARKS_PER_LINE && deservesMark(lead)) {
        const { headline } = narrate(lead, events, cursor.enact(beat));
        marks.push({ beat: cursor.position, kind: lead.kind, headline });
      } else {
        cursor.pass(beat);
      }
    }
    const setsLatency = command?.kind === 'set' && command.setting === 'latency';
    const racing = setsLatency ? race : (log.line(log.count - 1)?.racing ?? false);
    const line: Line = { statement, command, from, to: cursor.position, marks, racing };
    log = log.add(line, cursor.market);
    cursor.reach(log.count, line);
  }
  return log;
}
