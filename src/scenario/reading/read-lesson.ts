import { goalInWords } from '../challenges/goal-words.ts';
import type { Lesson, Step } from '../lesson.ts';
import { planSteps, type StepPlan } from '../challenges/plan.ts';
import { printScenario, printStatements } from '../printing/print.ts';
import type { Problem } from '../problem.ts';
import { readBook } from './read.ts';
import { tokenize } from './tokens.ts';

/** Whether the first line, after any comments and `format`, is a `lesson` line. The rest need not read. */
export function isLesson(text: string): boolean {
  for (const [line] of text.matchAll(/[^\n\r\v\f\x85\u2028\u2029]+/g)) {
    const { label, tokens } = tokenize(line.slice(0, 1000));
    const word = tokens[0]?.word;
    if (label) return false;
    if (word !== undefined && word !== 'format') return word === 'lesson';
  }
  return false;
}

function stepOf(plan: StepPlan, marketTitle: string | null, lessonTitle: string): Step {
  const { kind, line, text, market, settings, because } = plan;
  // With a title, even an empty set-up is a scenario that opens. On a `scenario` line, `#` would start a comment.
  const title = marketTitle ?? lessonTitle.replaceAll('#', '');
  const base = {
    line,
    text,
    points: [...new Set(plan.points)],
    market,
    marketTitle,
    before: printScenario({ title, line, settings, statements: plan.before }),
    lines: printStatements(kind === 'challenge' ? plan.moves : plan.plays),
  };
  switch (kind) {
    case 'say':
      return { kind, ...base };
    case 'ask':
      return {
        kind,
        ...base,
        choices: plan.choices.map(({ text, right, because }) => ({ text, right, because })),
      };
    case 'challenge':
      return {
        kind,
        ...base,
        yours: [...new Set(plan.yours)],
        goals: plan.goals.map(({ goal }) => goalInWords(goal)),
        hints: plan.hints,
        solution: printStatements(plan.solution),
        because,
      };
  }
}

/** `lesson` is null for a plain scenario. With problems, it lacks the lines that they are on, and is not fit to play. */
export function readLesson(text: string): { lesson: Lesson | null; problems: Problem[] } {
  const { scenarios, problems } = readBook(text);
  const [first] = scenarios;
  if (!first?.startsLesson) return { lesson: null, problems };
  const title = first.title ?? '';
  const about = scenarios.flatMap(({ teaching = [] }) => teaching).find(({ kind }) => kind === 'about');
  const steps = planSteps(scenarios).map((plan) =>
    stepOf(plan, plan.market > 0 ? (scenarios[plan.market]?.title ?? null) : null, title),
  );
  return { lesson: { title, about: about && 'text' in about ? about.text : null, steps }, problems };
}
