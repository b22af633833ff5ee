import { checkScenario } from '../../scenario/check.ts';
import { printStatement } from '../../scenario/printing/print.ts';
import type { Problem } from '../../scenario/problem.ts';
import type { Log } from '../log/log.ts';
import { statementsOf } from '../log/written.ts';

/** The failing expectations among the lines after the first `count`. It is the file's own check, from the top. */
export function unmetFrom(log: Log, count: number): Problem[] {
  const earlier = statementsOf(log, 0, count);
  const all = [...earlier, ...statementsOf(log, count)];
  const statements = all.map((statement, index) => ({ ...statement, line: index }));
  return checkScenario({ title: null, line: 0, settings: log.settings, statements }).flatMap(
    ({ line, message }) => {
      const statement = all[line];
      if (!statement || line < earlier.length) return [];
      const sentence = `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
      return { line: statement.line, column: 1, length: printStatement(statement).length, message: sentence };
    },
  );
}
