import { checkLesson } from '../scenario/check-book.ts';
import { checkScenario } from '../scenario/check.ts';
import type { Subcommand } from './arguments.ts';
import { booksAt } from './find.ts';
import { loadScenarios } from './load.ts';
import { EXIT, Refusal } from './terminal.ts';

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
    let read = false;
    for (const file of files) {
      const scenarios = await loadScenarios(file, terminal);
      if (!scenarios) {
        count.unreadable += 1;
        continue;
      }
      read = true;
      const results = scenarios[0]?.startsLesson ? [checkLesson(scenarios)] : scenarios.map(checkScenario);
      for (const failures of results) {
        for (const { line, message } of failures) terminal.out(`${file}:${line}: ${message}`);
        count[failures.length > 0 ? 'failed' : 'passed'] += 1;
      }
    }
    if (read) terminal.out(`${count.passed} passed, ${count.failed} failed`);
    return count.unreadable > 0 ? EXIT.unreadable : count.failed > 0 ? EXIT.failed : EXIT.ok;
  },
};
