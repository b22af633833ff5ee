import { reportSteps } from '../timeline/reports/report-lesson.ts';
import {
  reportScenario,
  type BookReport,
  type EventReport,
  type StepReport,
} from '../timeline/reports/report.ts';
import { EDITIONS, type Edition } from '../engine/commands.ts';
import { checkLesson } from '../scenario/check-book.ts';
import { checkScenario, type Failure } from '../scenario/check.ts';
import { readBook } from '../scenario/reading/read.ts';
import type { Scenario } from '../scenario/statements.ts';
import { oneOf, quoted } from '../text/wording.ts';
import { refuseLongTelling } from '../timeline/play.ts';
import { refuse, withinLimits, type Fault } from './scenario-error.ts';
import { textOf, unplayableReplays } from './source.ts';

/** One scenario of `glassbook run --json`. */
export interface ScenarioReport {
  readonly title: string | null;
  readonly line: number;
  readonly rules: string;
  readonly venue: string;
  readonly events: EventReport[];
  readonly book: BookReport;
  readonly failures: Fault[];
  /** Only in a lesson. */
  readonly steps?: StepReport[];
}

function scenariosIn(source: string | Uint8Array): Scenario[] {
  const { scenarios, problems } = readBook(textOf(source));
  refuse(problems);
  if (scenarios.length === 0) refuse([{ line: 1, message: 'There is no scenario in this text.' }]);
  refuse(scenarios.flatMap(unplayableReplays));
  return scenarios;
}

function unlessPastLimit(failures: Failure[]): Fault[] {
  refuse(failures.filter(({ pastLimit }) => pastLimit));
  return failures;
}

function report(scenario: Scenario, inLesson: boolean): ScenarioReport {
  withinLimits(() => refuseLongTelling(scenario));
  const failures = unlessPastLimit(inLesson ? checkLesson([scenario]) : checkScenario(scenario));
  const told = reportScenario(scenario, failures);
  const { title, line, rules, venue } = told;
  const events = [...told.events];
  const steps = inLesson && { steps: [...reportSteps(scenario)] };
  return { title, line, rules, venue, events, book: told.book, failures, ...steps };
}

/**
 * Plays each scenario of a `.book` text, or each market of a lesson, as `glassbook run --json` does.
 * `rules` overrides the text's edition.
 * @throws ScenarioError
 */
export function runBook(source: string | Uint8Array, options: { rules?: Edition } = {}): ScenarioReport[] {
  const { rules } = options;
  if (rules !== undefined && !EDITIONS.includes(rules))
    throw new RangeError(`There is no edition ${quoted(String(rules))}. Choose ${oneOf(EDITIONS)}.`);
  const scenarios = scenariosIn(source);
  const inLesson = scenarios[0]?.startsLesson === true;
  return scenarios.map((scenario) => {
    const settings = { ...scenario.settings, edition: rules ?? scenario.settings.edition };
    return report({ ...scenario, settings }, inLesson);
  });
}

/**
 * Proves a `.book` text as `glassbook check` does, and returns what does not hold.
 * @throws ScenarioError
 */
export function checkBook(source: string | Uint8Array): Fault[] {
  const scenarios = scenariosIn(source);
  return unlessPastLimit(
    scenarios[0]?.startsLesson ? checkLesson(scenarios) : scenarios.flatMap(checkScenario),
  );
}
