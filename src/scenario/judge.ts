import type { Command } from '../engine/commands.ts';
import { weigh } from './goals.ts';
import type { Verdict } from './lesson.ts';
import { MAX_ATTEMPT } from './limits.ts';
import { Names, nameKey } from './names.ts';
import { planSteps, type StepPlan } from './plan.ts';
import { printScenario, printStatements } from './print.ts';
import { readBook } from './read.ts';
import { EMPTY_SCENARIO, type StatementBody } from './statements.ts';
import { ordersIn, Trial } from './trial.ts';

/** The fields of commands and goals that hold an order's name. */
const NAME_FIELDS = new Set(['order', 'orders', 'buyer', 'seller', 'taker', 'contra']);

function foulIn(command: Command, own: ReadonlySet<string>): string | null {
  switch (command.kind) {
    case 'order':
      return null;
    case 'quote':
      return 'The away quotes are not yours to move.';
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
  return wash ? `${wash.taker} traded with ${wash.maker}, and both are yours. Trade with someone else.` : null;
}

/** New names for those orders of the `then` lines whose names the learner has taken. */
function newNames(step: StepPlan, attempt: readonly StatementBody[]): Map<string, string> {
  const taken = new Set(ordersIn(attempt).map(nameKey));
  const names = new Names();
  for (const statement of [...step.before, ...attempt, ...step.moves]) names.learn(statement);
  const renamed = new Map<string, string>();
  for (const name of ordersIn(step.moves).filter((each) => taken.has(nameKey(each)))) {
    const stem = [...name].slice(0, 24).join('');
    let number = 2;
    while (names.isTaken(stem + number)) number++;
    names.orders.set(nameKey(stem + number), stem + number);
    renamed.set(name, stem + number);
  }
  return renamed;
}

function withNames<T>(value: T, renamed: ReadonlyMap<string, string>): T {
  const rename = (name: string): string => renamed.get(name) ?? name;
  return JSON.parse(JSON.stringify(value), (key, part) => {
    if (key === 'spec') return { ...part, name: rename(part.name) };
    if (!NAME_FIELDS.has(key)) return part;
    return Array.isArray(part) ? part.map(rename) : rename(part);
  }) as T;
}

/** Judges the learner's own lines. */
export function judgeStep(step: StepPlan, attempt: readonly StatementBody[]): Verdict {
  const renamed = newNames(step, attempt);
  const moves = withNames(step.moves, renamed);
  const trial = new Trial(step, attempt, moves);
  const foul = foulOf(attempt, trial);
  const goals = withNames(step.goals, renamed).map(({ goal }) => weigh(goal, trial));
  return { passed: foul === null && goals.every(({ met }) => met), foul, goals, lines: printStatements(moves) };
}

/** The learner's own lines, or why the text is not an attempt at this step. */
function ownLines(step: StepPlan, text: string): StatementBody[] | string {
  const { scenarios, problems } = readBook(text);
  const [problem] = problems;
  if (problem) return `Line ${problem.line} of the attempt cannot be read. ${problem.message}`;
  const [{ settings, statements } = EMPTY_SCENARIO] = scenarios;
  const settingsText = (of = settings): string => printScenario({ ...EMPTY_SCENARIO, settings: of });
  if (settingsText() !== settingsText(step.settings)) return 'The rules and settings are not yours to change.';

  const acts = statements.filter(({ kind }) => kind === 'command' || kind === 'port');
  const bare = (lines: readonly StatementBody[]): string =>
    printStatements(lines.map((line) => ({ ...line, comment: undefined })));
  if (scenarios.length > 1 || bare(acts.slice(0, step.before.length)) !== bare(step.before))
    return 'The book is no longer the one that the challenge set up. Start it again.';
  const own = acts.slice(step.before.length);
  return own.length > MAX_ATTEMPT ? `An attempt has at most ${MAX_ATTEMPT} commands.` : own;
}

/** `attempt` is the step's `before` and the learner's lines. Throws if that step is not a challenge. */
export function judge(lessonText: string, stepIndex: number, attempt: string): Verdict {
  const { scenarios, problems } = readBook(lessonText);
  const [problem] = problems;
  if (problem) throw new Error(`Line ${problem.line} of the lesson cannot be read. ${problem.message}`);
  const step = planSteps(scenarios)[stepIndex];
  if (step?.kind !== 'challenge') throw new Error(`Step ${stepIndex + 1} of the lesson is not a challenge.`);
  const own = ownLines(step, attempt);
  if (typeof own !== 'string') return judgeStep(step, own);
  const goals = step.goals.map(() => ({ met: false, happened: 'This was not judged.' }));
  return { passed: false, foul: own, goals, lines: '' };
}
