import type { Settings } from '../../engine/commands.ts';
import type { Expectation, Scenario, Statement, StatementBody } from '../statements.ts';
import { isStepWord, type Goal, type StepWord, type Teaching } from '../teaching.ts';

export interface Claim {
  readonly line: number;
  readonly expectation: Expectation;
}

export interface ChoicePlan {
  readonly line: number;
  readonly text: string;
  readonly right: boolean;
  readonly claims: Claim[];
  because: string | null;
}

/** A step with the lines under it sorted by what they do. */
export interface StepPlan {
  readonly kind: StepWord;
  readonly line: number;
  readonly text: string;
  readonly market: number;
  readonly settings: Settings;
  /** Commands and ports: those above the step, and those under it. */
  readonly before: readonly Statement[];
  readonly plays: readonly Statement[];
  readonly points: string[];
  readonly choices: ChoicePlan[];
  readonly yours: string[];
  readonly moves: StatementBody[];
  readonly goals: { readonly line: number; readonly goal: Goal }[];
  readonly hints: string[];
  readonly solution: StatementBody[];
  because: string | null;
}

function addLine(step: StepPlan, it: Teaching): void {
  const { line } = it;
  const choice = step.choices.at(-1);
  switch (it.kind) {
    case 'right':
    case 'wrong':
      step.choices.push({ line, text: it.text, right: it.kind === 'right', claims: [], because: null });
      break;
    case 'if':
      choice?.claims.push({ line, expectation: it.expectation });
      break;
    case 'because':
      (choice ?? step).because = it.text;
      break;
    case 'point':
    case 'yours':
      step[it.kind === 'point' ? 'points' : 'yours'].push(...it.names);
      break;
    case 'then':
    case 'solution':
      step[it.kind === 'then' ? 'moves' : 'solution'].push(it.statement);
      break;
    case 'goal':
      step.goals.push({ line, goal: it.goal });
      break;
    case 'hint':
      step.hints.push(it.text);
  }
}

function planMarket({ settings, statements, teaching = [] }: Scenario, market: number): StepPlan[] {
  const acts = statements.filter(({ kind }) => kind === 'command' || kind === 'port');
  const starts = teaching.filter(({ kind }) => isStepWord(kind)).map(({ line }) => line);
  const steps: StepPlan[] = [];
  for (const it of teaching) {
    const open = steps.at(-1);
    if (it.kind === 'say' || it.kind === 'ask' || it.kind === 'challenge') {
      const end = starts[steps.length + 1] ?? Infinity;
      // Only ports can stand under a challenge, and they are there for the learner to use.
      const start = it.kind === 'challenge' ? end : it.line;
      steps.push({
        kind: it.kind,
        line: it.line,
        text: it.text,
        market,
        settings,
        before: acts.filter(({ line }) => line < start),
        plays: acts.filter(({ line }) => line > start && line < end),
        points: [],
        choices: [],
        yours: [],
        moves: [],
        goals: [],
        hints: [],
        solution: [],
        because: null,
      });
    } else if (open) addLine(open, it);
  }
  return steps;
}

/** The steps of a lesson's markets, in order. */
export function planSteps(markets: readonly Scenario[]): StepPlan[] {
  return markets.flatMap(planMarket);
}
