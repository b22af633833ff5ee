import Papa from 'papaparse';
import { afterEach, expect, test, vi } from 'vitest';
import { questionOf } from '../../practice/generate.ts';
import type { Quiz } from '../../practice/link.ts';
import { attemptAt, freshAttempt, isAttempt, keepAttempt, scoreOf, withAnswer } from './attempt.ts';
import { resultsCsv } from './report.ts';

const QUIZ: Quiz = { seed: 12, topics: ['discretion'], length: 5 };
const QUESTIONS = [1, 2, 3].map((number) => questionOf(QUIZ.seed, QUIZ.topics, number));
const WRONG = (QUESTIONS[1]!.right + 1) % 3;
const TAKEN = [QUESTIONS[0]!.right, WRONG, null].reduce(
  (attempt, choice, index) => withAnswer(attempt, QUESTIONS[index]!, choice),
  freshAttempt(QUIZ),
);

afterEach(() => vi.unstubAllGlobals());

test('only the first answer to a question counts', () => {
  expect(TAKEN.answers.map(({ result }) => result)).toEqual(['right', 'wrong', 'shown']);
  expect(scoreOf(withAnswer(TAKEN, QUESTIONS[1]!, QUESTIONS[1]!.right).answers)).toBe(1);
});

test.each([
  null,
  7,
  { at: 0 },
  { at: 5 },
  { at: '2' },
  { answers: [null] },
  { answers: [{ choice: 1 }] },
  { go: 'x' },
])('a stored attempt spoilt by %o is passed over', (change) => {
  expect(isAttempt(TAKEN)).toBe(true);
  expect(isAttempt(typeof change === 'object' && change ? { ...TAKEN, ...change } : change)).toBe(false);
});

test('each quiz keeps its own answers, even where the browser refuses storage', () => {
  vi.stubGlobal('localStorage', undefined);
  const other = { ...QUIZ, seed: 13 };
  keepAttempt(TAKEN);
  keepAttempt(freshAttempt(other));
  expect(attemptAt(QUIZ)).toMatchObject(TAKEN);
  expect(attemptAt(other).answers).toEqual([]);
});

test('a tab that lags behind in a quiz takes back no answer, nor a later go', () => {
  const quiz = { ...QUIZ, seed: 14 };
  const stale = freshAttempt(quiz);
  keepAttempt({ ...TAKEN, hash: stale.hash });
  expect(keepAttempt(withAnswer(stale, QUESTIONS[0]!, null)).answers).toEqual(TAKEN.answers);
  keepAttempt(freshAttempt(quiz, 2));
  expect(keepAttempt({ ...TAKEN, hash: stale.hash })).toMatchObject({ go: 2, answers: [] });
});

test('the CSV has a row for each question, and a name stays text', () => {
  const { data } = Papa.parse<Record<string, string>>(resultsCsv(' =1+1, "Jo"', QUIZ, TAKEN, QUESTIONS), {
    header: true,
    skipEmptyLines: true,
  });
  expect(data.map((row) => [row['Number'], row['Result'], row['Score']])).toEqual([
    ['1', 'Right', '1'],
    ['2', 'Wrong', '0'],
    ['3', 'Not answered', '0'],
  ]);
  const { choices, right, prompt } = QUESTIONS[1]!;
  expect(data[1]).toMatchObject({
    Name: `'=1+1, "Jo"`,
    Quiz: '12 (version 1; discretion; 5)',
    Question: prompt,
    Answer: choices[WRONG]!.label,
    'Right answer': choices[right]!.label,
    Misconception: choices[WRONG]!.misconception,
  });
});
