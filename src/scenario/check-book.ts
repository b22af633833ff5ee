import { byLine, Checker, checkScenario, type Failure } from './check.ts';
import { judgeStep } from './challenges/judge.ts';
import { MAX_STUDIED_RUN } from '../text/limits.ts';
import { refuseLongRun, unlessTooLong } from './long-runs.ts';
import { missingRecordings } from './recordings.ts';
import { planSteps, type StepPlan } from './challenges/plan.ts';
import { readBook } from './reading/read.ts';
import { withFreeNames } from './challenges/renaming.ts';
import { isCommand, type Scenario } from './statements.ts';
import { isStepWord } from './teaching.ts';
import { madeIn, Witness } from './witness.ts';

function checkQuestion({ line, settings, before, plays, choices }: StepPlan): Failure[] {
  const failures: Failure[] = [];
  const rights = choices.filter(({ right }) => right);
  if (rights.length !== 1) {
    const message = `a question needs exactly one right choice, but this has ${rights.length || 'none'}`;
    failures.push({ line: rights[1]?.line ?? line, message });
  } else if (choices.length === 1) failures.push({ line, message: 'a question needs a wrong choice too' });

  for (const [index, { line, text }] of choices.entries()) {
    if (choices.findIndex((other) => other.text === text) < index)
      failures.push({ line, message: 'this choice reads the same as an earlier one' });
  }

  const witness = new Witness(settings);
  witness.play(before);
  const made = madeIn(witness.play(plays));
  for (const { line, right, claims } of choices) {
    const checker = new Checker(witness, made, 'the step');
    for (const claim of claims) checker.check(claim.expectation, claim.line);
    const untrue = checker.close();
    if (claims.length === 0) {
      failures.push({ line, message: 'this choice needs an "if" line that says what it claims' });
    } else if (right) {
      failures.push(
        ...untrue.map((it) => ({ ...it, message: `the choice marked right is false: ${it.message}` })),
      );
    } else if (untrue.length === 0) {
      failures.push({ line, message: 'this choice is marked wrong, but all that it claims is true' });
    }
  }
  return failures;
}

function checkChallenge(step: StepPlan): Failure[] {
  const { line, goals, solution } = step;
  const failures: Failure[] = [];
  if (judgeStep(step, []).passed) failures.push({ line, message: 'doing nothing meets every goal' });
  if (solution.length === 0) return [...failures, { line, message: 'a challenge needs a "solution" line' }];
  const verdict = judgeStep(step, solution);
  if (verdict.foul !== null) failures.push({ line, message: `the solution does not count: ${verdict.foul}` });
  for (const [index, { met, happened }] of verdict.goals.entries()) {
    if (!met)
      failures.push({
        line: goals[index]?.line ?? line,
        message: `the solution misses this goal: ${happened}`,
      });
  }
  return failures;
}

function checkMarket(market: Scenario): Failure[] {
  const { line, statements, teaching = [] } = market;
  const unseen = statements.some(isCommand) && !teaching.some(({ kind }) => isStepWord(kind));
  const message = 'this market has no step, so no learner would see it';
  return [...(unseen ? [{ line, message }] : []), ...checkScenario(market)];
}

/** A challenge's own moves are no lines of the market's, but are played with them. */
function refuseLongLesson(market: Scenario): void {
  refuseLongRun(market, MAX_STUDIED_RUN, 'in a lesson');
  for (const step of planSteps([market])) {
    if (step.kind !== 'challenge') continue;
    const moves = [...step.solution, ...withFreeNames(step, step.solution).moves];
    const statements = [...step.before, ...moves.map((move) => ({ ...move, line: step.line }))];
    refuseLongRun({ ...market, statements }, MAX_STUDIED_RUN, 'in a lesson');
  }
}

/** Why a lesson's market cannot be played at all. */
function obstaclesTo(market: Scenario): Failure[] {
  const missing = missingRecordings(market);
  if (missing.length > 0) return missing.map(({ line, message }) => ({ line, message }));
  return unlessTooLong(
    () => {
      refuseLongLesson(market);
      return [];
    },
    ({ line, message }) => [{ line, message, pastLimit: true }],
  );
}

/** Proves a lesson from its markets. The failures are in the order of their lines. */
export function checkLesson(markets: readonly Scenario[]): Failure[] {
  const obstacles = markets.flatMap(obstaclesTo);
  if (obstacles.length > 0) return obstacles;
  const ofSteps = planSteps(markets).flatMap((step) =>
    step.kind === 'ask' ? checkQuestion(step) : step.kind === 'challenge' ? checkChallenge(step) : [],
  );
  return byLine([...markets.flatMap(checkMarket), ...ofSteps]);
}

/** The lines that cannot be read or, if there are none, all that does not hold. Empty for a sound scenario or lesson. */
export function checkBook(text: string): Failure[] {
  const { scenarios, problems } = readBook(text);
  if (problems.length > 0) return problems.map(({ line, message }) => ({ line, message }));
  return scenarios[0]?.startsLesson ? checkLesson(scenarios) : scenarios.flatMap(checkScenario);
}
