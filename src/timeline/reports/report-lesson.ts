import { goalInWords } from '../../scenario/challenges/goal-words.ts';
import { judgeStep } from '../../scenario/challenges/judge.ts';
import { planSteps, type StepPlan } from '../../scenario/challenges/plan.ts';
import { printStatement } from '../../scenario/printing/print.ts';
import { withFreeNames } from '../../scenario/challenges/renaming.ts';
import type { Scenario, StatementBody } from '../../scenario/statements.ts';
import { RebuiltBook } from '../book/rebuilt-book.ts';
import { tellScenario } from '../play.ts';
import { countEvents, reportBeat, type EventReport, type StepReport } from './report.ts';

function scenarioOf({ settings, line }: StepPlan, lines: readonly StatementBody[]): Scenario {
  return { title: null, line, settings, statements: lines.map((statement) => ({ ...statement, line })) };
}

function reportChallenge(step: StepPlan, after: number): StepReport['challenge'] {
  const { before, solution, goals, hints, because } = step;
  const verdict = judgeStep(step, solution);
  const played = scenarioOf(step, [...before, ...solution, ...withFreeNames(step, solution).moves]);
  const events: EventReport[] = [];
  for (const beat of tellScenario(played, new RebuiltBook(step.settings), after))
    events.push(reportBeat(beat));
  return {
    hints,
    solution: solution.map(printStatement),
    events,
    goals: goals.map(({ goal }, index) => ({
      text: goalInWords(goal),
      met: verdict.goals[index]?.met ?? false,
      happened: verdict.goals[index]?.happened ?? '',
    })),
    because,
  };
}

function reportStep(step: StepPlan): StepReport {
  const { kind, line, text } = step;
  const after = countEvents(scenarioOf(step, step.before));
  return {
    kind,
    line,
    text,
    after,
    choices: step.choices.map(({ text, right, because }) => ({ text, right, because })),
    challenge: kind === 'challenge' ? reportChallenge(step, after) : null,
  };
}

/** The steps of one of a lesson's markets. */
export function* reportSteps(market: Scenario): Generator<StepReport> {
  for (const step of planSteps([market])) yield reportStep(step);
}
