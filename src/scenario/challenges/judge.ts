import type { Instruction } from '../../market/instructions.ts';
import { weigh } from './goals.ts';
import type { Verdict } from '../lesson.ts';
import { MAX_ATTEMPT } from '../../text/limits.ts';
import { planSteps, type StepPlan } from './plan.ts';
import { printScenario, printStatements } from '../printing/print.ts';
import { readBook } from '../reading/read.ts';
import { apartFromVenues, withFreeNames } from './renaming.ts';
import { EMPTY_SCENARIO, type StatementBody } from '../statements.ts';
import { Trial } from './trial.ts';

function foulIn(command: Instruction, own: ReadonlySet<string>): string | null {
  switch (command.kind) {
    case 'order':
      return null;
    case 'quote':
      return 'The away quotes are not yours to move.';
    case 'market':
    case 'replay':
    case 'advance':
      return 'The market is not yours to move.';
    case 'wait':
      return 'The clock is not yours to move.';
    case 'set':
      return `The ${command.setting === 'hold' ? 'hold time' : 'latency'} is not yours to change.`;
    default: {
      const deed = command.kind === 'trade-now' ? 'send Trade Now for' : command.kind;
      return own.has(command.order) ? null : `${command.order} is not your order, so you cannot ${deed} it.`;
    }
  }
}

function foulOf(attempt: readonly StatementBody[], trial: Trial): string | null {
  for (const statement of attempt) {
    const foul = statement.kind === 'command' ? foulIn(statement.command, trial.own) : null;
    if (foul !== null) return foul;
  }
  const wash = trial.trades.find((trade) => trial.isOwn(trade, 'maker') && trial.isOwn(trade, 'taker'));
  return wash
    ? `${wash.taker} traded with ${wash.maker}, and both are yours. Trade with someone else.`
    : null;
}

/** Judges the learner's own lines. */
export function judgeStep(step: StepPlan, attempt: readonly StatementBody[]): Verdict {
  if (attempt.length > MAX_ATTEMPT) return unjudged(step, `An attempt has at most ${MAX_ATTEMPT} commands.`);
  const { moves, goals: wanted } = withFreeNames(step, attempt);
  const own = apartFromVenues(step, attempt);
  const trial = new Trial(step, own, moves);
  const foul = foulOf(own, trial);
  const all = wanted.map(({ goal }) => goal);
  const goals = all.map((goal) => weigh(goal, trial, all));
  return {
    passed: foul === null && goals.every(({ met }) => met),
    foul,
    goals,
    lines: printStatements(moves),
  };
}

function unjudged({ goals }: StepPlan, foul: string): Verdict {
  return {
    passed: false,
    foul,
    goals: goals.map(() => ({ met: false, happened: 'This was not judged.' })),
    lines: '',
  };
}

/** The learner's own lines, or why the text is not an attempt at this step. */
function ownLines(step: StepPlan, text: string): StatementBody[] | string {
  const { scenarios, problems } = readBook(text);
  const [problem] = problems;
  if (problem) return `Line ${problem.line} of the attempt cannot be read. ${problem.message}`;
  const [{ settings, statements } = EMPTY_SCENARIO] = scenarios;
  const settingsText = (of = settings): string => printScenario({ ...EMPTY_SCENARIO, settings: of });
  if (settingsText() !== settingsText(step.settings))
    return 'The rules and settings are not yours to change.';

  const acts = statements.filter(({ kind }) => kind === 'command' || kind === 'port');
  const bare = (lines: readonly StatementBody[]): string =>
    printStatements(lines.map((line) => ({ ...line, comment: undefined })));
  if (scenarios.length > 1 || bare(acts.slice(0, step.before.length)) !== bare(step.before))
    return 'The book is no longer the one that the challenge set up. Start it again.';
  return acts.slice(step.before.length);
}

/** `attempt` is the step's `before` and the learner's lines. Throws if that step is not a challenge. */
export function judge(lessonText: string, stepIndex: number, attempt: string): Verdict {
  const { scenarios, problems } = readBook(lessonText);
  const [problem] = problems;
  if (problem) throw new Error(`Line ${problem.line} of the lesson cannot be read. ${problem.message}`);
  const step = planSteps(scenarios)[stepIndex];
  if (step?.kind !== 'challenge') throw new Error(`Step ${stepIndex + 1} of the lesson is not a challenge.`);
  const own = ownLines(step, attempt);
  return typeof own === 'string' ? unjudged(step, own) : judgeStep(step, own);
}
