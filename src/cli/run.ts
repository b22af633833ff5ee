import { EDITIONS, type Edition } from '../engine/commands.ts';
import { oneOf, quoted } from '../scenario/wording.ts';
import type { Subcommand } from './arguments.ts';
import { loadScenarios } from './load.ts';
import { reportMarket } from './report-lesson.ts';
import { reportLines } from './report-text.ts';
import { REPORT_FORMAT, reportScenario } from './report.ts';
import { EXIT, Refusal } from './terminal.ts';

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
    const scenarios = await loadScenarios(file, terminal);
    if (!scenarios) return EXIT.unreadable;

    const reports = scenarios.map((read) => {
      const scenario = edition ? { ...read, settings: { ...read.settings, edition } } : read;
      return scenarios[0]?.startsLesson ? reportMarket(scenario) : reportScenario(scenario);
    });
    if (options.has('json'))
      terminal.out(JSON.stringify({ format: REPORT_FORMAT, scenarios: reports }, null, 2));
    else if (reports.length > 0)
      terminal.out(reports.map((report) => reportLines(report).join('\n')).join('\n\n'));

    const failures = reports.flatMap((report) => report.failures);
    for (const { line, message } of failures) terminal.error(`${file}:${line}: ${message}`);
    return failures.length > 0 ? EXIT.failed : EXIT.ok;
  },
};
