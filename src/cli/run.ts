import { EDITIONS, type Edition } from '../engine/commands.ts';
import { checkLesson } from '../scenario/check-book.ts';
import { checkScenario, type Failure } from '../scenario/check.ts';
import { unlessTooLong } from '../scenario/long-runs.ts';
import type { Scenario } from '../scenario/statements.ts';
import { oneOf, quoted } from '../text/wording.ts';
import { refuseLongTelling } from '../timeline/play.ts';
import type { Subcommand } from './arguments.ts';
import { failureLines, tellRefusal } from './failures.ts';
import { jsonLines } from './json-lines.ts';
import { loadScenarios } from './load.ts';
import { reportSteps } from '../timeline/reports/report-lesson.ts';
import { reportLines } from './report-text.ts';
import {
  countEvents,
  REPORT_FORMAT,
  reportScenario,
  type ScenarioReport,
} from '../timeline/reports/report.ts';
import { EXIT, print, Refusal } from './terminal.ts';

function failuresOf(scenario: Scenario, inLesson: boolean): Failure[] {
  if (inLesson) return checkLesson([scenario]);
  return unlessTooLong(
    () => {
      refuseLongTelling(scenario);
      return checkScenario(scenario);
    },
    ({ line, message }) => [{ line, message, pastLimit: true }],
  );
}

function readEdition(text: string | undefined): Edition | undefined {
  const edition = EDITIONS.find((known) => known === text);
  if (text === undefined || edition) return edition;
  throw new Refusal(`There is no edition ${quoted(text)}. --rules takes ${oneOf(EDITIONS)}.`);
}

export const run: Subcommand = {
  usage: 'glassbook run FILE [--rules EDITION] [--json]',
  summary:
    'Print the explained events and the final book of each scenario in a .book file, with a lesson’s steps.',
  options: {
    rules: { value: 'EDITION', help: `run under ${oneOf(EDITIONS)}, whatever the file says` },
    json: { help: 'print one JSON object instead' },
  },
  async run({ files: [file, ...others], options }, terminal) {
    if (file === undefined || others.length > 0) throw new Refusal(`Name one file: ${run.usage}`);
    const edition = readEdition(options.get('rules'));
    const read = await loadScenarios(file, terminal);
    if (!read) return EXIT.unreadable;
    const scenarios = read.map((it) => (edition ? { ...it, settings: { ...it.settings, edition } } : it));
    const lesson = scenarios[0]?.startsLesson === true;

    // All is checked first, so that a refusal comes before any of the story.
    const failures: Failure[][] = [];
    for (const scenario of scenarios) {
      const found = failuresOf(scenario, lesson);
      if (tellRefusal(file, found, terminal)) return EXIT.unreadable;
      failures.push(found);
    }

    function* reports(): Generator<ScenarioReport> {
      for (const [index, scenario] of scenarios.entries())
        yield reportScenario(scenario, failures[index]!, lesson ? reportSteps(scenario) : undefined);
    }
    function* textLines(): Generator<string> {
      let index = 0;
      for (const report of reports()) {
        if (index > 0) yield '';
        yield* reportLines(report, countEvents(scenarios[index++]!));
      }
    }
    const json = { format: REPORT_FORMAT, scenarios: reports() };
    await print(options.has('json') ? jsonLines(json) : textLines(), terminal);

    for (const line of failures.flatMap((found) => failureLines(file, found))) terminal.error(line);
    return failures.some((found) => found.length > 0) ? EXIT.failed : EXIT.ok;
  },
};
