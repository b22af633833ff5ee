import { checkLesson } from '../scenario/check-book.ts';
import { checkScenario, type Failure } from '../scenario/check.ts';
import type { Scenario } from '../scenario/statements.ts';
import type { Subcommand } from './arguments.ts';
import { failureLines, tellRefusal } from './failures.ts';
import { booksAt } from './find.ts';
import { loadScenarios } from './load.ts';
import { EXIT, print, Refusal } from './terminal.ts';

/** The failures of each scenario, or of a whole lesson. */
function* resultsOf(scenarios: readonly Scenario[]): Generator<Failure[]> {
  if (scenarios[0]?.startsLesson) yield checkLesson(scenarios);
  else for (const scenario of scenarios) yield checkScenario(scenario);
}

export const check: Subcommand = {
  usage: 'glassbook check FILE...',
  summary:
    'Prove the scenarios and lessons in .book files, or in folders of them, and count those that pass.',
  options: {},
  async run({ files: paths }, terminal) {
    if (paths.length === 0) throw new Refusal(`Name at least one file: ${check.usage}`);
    const count = { passed: 0, failed: 0, unreadable: 0 };
    const files: string[] = [];
    for (const path of paths) {
      const found = await booksAt(path, terminal);
      if (found.length === 0) count.unreadable += 1;
      files.push(...found);
    }
    for (const file of files) {
      const scenarios = await loadScenarios(file, terminal);
      if (!scenarios) {
        count.unreadable += 1;
        continue;
      }
      for (const failures of resultsOf(scenarios)) {
        if (tellRefusal(file, failures, terminal)) {
          count.unreadable += 1;
          break;
        }
        await print(failureLines(file, failures), terminal);
        count[failures.length > 0 ? 'failed' : 'passed'] += 1;
      }
    }
    if (count.passed + count.failed > 0 || count.unreadable === 0)
      terminal.out(`${count.passed} passed, ${count.failed} failed`);
    return count.unreadable > 0 ? EXIT.unreadable : count.failed > 0 ? EXIT.failed : EXIT.ok;
  },
};
