import { checkLesson } from '../scenario/check-book.ts';
import { goalInWords } from '../scenario/goal-words.ts';
import { judgeStep } from '../scenario/judge.ts';
import { planSteps, type StepPlan } from '../scenario/plan.ts';
import { printStatement } from '../scenario/print.ts';
import { withFreeNames } from '../scenario/renaming.ts';
import type { Scenario, StatementBody } from '../scenario/statements.ts';
import { playScenario } from '../timeline/play.ts';
import type { Beat } from '../timeline/snapshot.ts';
import { reportBeat, reportScenario, type ScenarioReport, type StepReport } from './report.ts';

function beatsOf({ settings, line }: StepPlan, lines: readonly StatementBody[]): Beat[] {
  const statements = lines.map((statement) => ({ ...statement, line }));
  return playScenario({ title: null, line, settings, statements }).beats;
}

function reportChallenge(step: StepPlan, after: number): StepReport['challenge'] {
  const { before, solution, goals, hints, because } = step;
  const verdict = judgeStep(step, solution);
  const played = beatsOf(step, [...before, ...solution, ...withFreeNames(step, solution).moves]);
  return {
    hints,
    solution: solution.map(printStatement),
    events: played.slice(after).map(reportBeat),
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
  const after = beatsOf(step, step.before).length;
  return {
    kind,
    line,
    text,
    after,
    choices: step.choices.map(({ text, right, because }) => ({ text, right, because })),
    challenge: kind === 'challenge' ? reportChallenge(step, after) : null,
  };
}

/** One of a lesson's markets, with its steps and all that `check` would say of them. */
export function reportMarket(market: Scenario): ScenarioReport {
  return {
    ...reportScenario(market),
    steps: planSteps([market]).map(reportStep),
    failures: checkLesson([market]),
  };
}
