import { checkScenario } from '../scenario/check.ts';
import type { Subcommand } from './arguments.ts';
import { loadScenarios } from './load.ts';
import { EXIT, Refusal } from './terminal.ts';

export const check: Subcommand = {
  usage: 'glassbook check FILE...',
  summary: 'Test the expect lines of .book files, and count the scenarios that pass.',
  options: {},
  async run({ files }, terminal) {
    if (files.length === 0) throw new Refusal(`Name at least one file: ${check.usage}`);
    const count = { passed: 0, failed: 0, unreadable: 0 };
    for (const file of files) {
      const scenarios = await loadScenarios(file, terminal);
      if (!scenarios) count.unreadable += 1;
      for (const scenario of scenarios ?? []) {
        const failures = checkScenario(scenario);
        for (const { line, message } of failures) terminal.out(`${file}:${line}: ${message}`);
        count[failures.length > 0 ? 'failed' : 'passed'] += 1;
      }
    }
    if (count.unreadable < files.length) terminal.out(`${count.passed} passed, ${count.failed} failed`);
    return count.unreadable > 0 ? EXIT.unreadable : count.failed > 0 ? EXIT.failed : EXIT.ok;
  },
};
