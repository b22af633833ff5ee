import { quizHash, type Quiz } from '../../practice/link.ts';
import type { Question } from '../../practice/question.ts';
import { namesFrom, stored, type Stored } from '../storage/stored.ts';

export type Result = 'right' | 'wrong' | 'shown';

export interface Answer {
  /** Null if the learner asked to see the answer. */
  readonly choice: number | null;
  readonly result: Result;
}

/** One go at a quiz. The questions come back from the seed, so only the answers are kept. */
export interface Attempt {
  /** The quiz's link. */
  readonly hash: string;
  /** From 1. */
  readonly go: number;
  /** To the first questions, in order. */
  readonly answers: readonly Answer[];
  /** The question in view, from 1. */
  readonly at: number | 'results';
}

export const RESULT_WORDS: Readonly<Record<Result, string>> = {
  right: 'Right',
  wrong: 'Wrong',
  shown: 'Not answered',
};

function isAnswer(value: unknown): value is Answer {
  const { choice, result } = (value ?? {}) as Partial<Answer>;
  return choice === null
    ? result === 'shown'
    : Number.isInteger(choice) && (result === 'right' || result === 'wrong');
}

export function isAttempt(value: unknown): value is Attempt {
  const { hash, go, answers, at } = (value ?? {}) as Partial<Attempt>;
  if (typeof hash !== 'string' || !Number.isInteger(go)) return false;
  if (!Array.isArray(answers) || !answers.every(isAnswer)) return false;
  return (
    at === 'results' || (at !== undefined && Number.isInteger(at) && at >= 1 && at <= answers.length + 1)
  );
}

type Kept = Attempt & { readonly changed: number };

const isKept = (value: unknown): value is Kept =>
  isAttempt(value) && 'changed' in value && typeof value.changed === 'number';

// Each quiz has its own entry, so that tabs with different quizzes never meet.
const entryOf = (name: string): Stored<Kept> => stored(name, isKept);
const nameOf = (hash: string): string => `quiz:${hash.slice(hash.indexOf('?') + 1)}`;

/** The latest first. */
export function keptAttempts(): Attempt[] {
  return namesFrom('quiz:')
    .flatMap((name) => entryOf(name).read() ?? [])
    .sort((one, other) => other.changed - one.changed);
}

/** Gives the attempt as it now stands: an answer that another tab gave first counts, as does its later go. */
export function keepAttempt(attempt: Attempt): Attempt {
  const entry = entryOf(nameOf(attempt.hash));
  const old = entry.read();
  if (old && old.go > attempt.go) return old;
  const given = old?.go === attempt.go ? old.answers : [];
  const merged = { ...attempt, answers: [...given, ...attempt.answers.slice(given.length)] };
  entry.write({ ...merged, changed: Date.now() });
  return merged;
}

export function freshAttempt(quiz: Quiz, go = 1): Attempt {
  return { hash: quizHash(quiz), go, answers: [], at: 1 };
}

export function attemptAt(quiz: Quiz): Attempt {
  const fresh = freshAttempt(quiz);
  return entryOf(nameOf(fresh.hash)).read() ?? fresh;
}

/** Only the first answer to a question counts. */
export function withAnswer(
  attempt: Attempt,
  { number, right }: Pick<Question, 'number' | 'right'>,
  choice: number | null,
): Attempt {
  if (number !== attempt.answers.length + 1) return attempt;
  const result = choice === null ? 'shown' : choice === right ? 'right' : 'wrong';
  return { ...attempt, answers: [...attempt.answers, { choice, result }] };
}

export function scoreOf(answers: readonly Answer[]): number {
  return answers.filter(({ result }) => result === 'right').length;
}
