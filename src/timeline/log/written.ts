import type { Statement } from '../../scenario/statements.ts';
import type { Line, Log } from './log.ts';

// A log has a line for each of a feed's commands, so that the user can act between any two. Its text does not.

function advance(count: number): Statement {
  return { kind: 'command', command: { kind: 'advance', count }, line: 1 };
}

/** The statement of every line that is one command of a feed. */
export const ADVANCE_ONE = advance(1);

export type Written = Pick<Line, 'statement' | 'racing'>;

/** Some of a log's lines as a scenario writes them: a run of the feed's commands is one `advance`. */
export function writtenLines(log: Log, from = 0, to = log.count): Written[] {
  const written: Written[] = [];
  let next = from;
  for (const index of log.typedIndexes(from, to)) {
    const line = log.line(index) as Line;
    const run = index - next;
    const whole = line.covers <= run;
    const uncovered = whole ? run - line.covers : run;
    if (uncovered > 0) written.push({ statement: advance(uncovered), racing: false });
    // A `wait` whose first steps lie before `from` is written as what is left of it.
    if (whole) written.push(line);
    else if (line.step?.kind === 'wait')
      written.push({ ...line, statement: { kind: 'command', command: line.step, line: 1 } });
    next = index + 1;
  }
  if (to > next) written.push({ statement: advance(to - next), racing: false });
  return written;
}

export function statementsOf(log: Log, from = 0, to = log.count): Statement[] {
  return writtenLines(log, from, to).map((line) => line.statement);
}
