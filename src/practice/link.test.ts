import { expect, test } from 'vitest';
import { quizHash, readQuizHash, type Quiz } from './link.ts';
import { TOPIC_IDS } from './topics.ts';

const QUIZ: Quiz = { seed: 4821, topics: ['priority', 'race', 'trade-now'], length: 10 };
const HASH = quizHash(QUIZ);
const DAMAGED = { kind: 'problem', message: expect.stringContaining('cut off or damaged') as string };

test.each([QUIZ, { seed: 999_999, topics: TOPIC_IDS, length: null }])(
  'a link gives back its quiz',
  (quiz) => {
    expect(readQuizHash(quizHash(quiz))).toEqual({ kind: 'quiz', quiz });
  },
);

test('the bare address is no quiz and no fault', () => {
  expect(readQuizHash('#/practice')).toEqual({ kind: 'none' });
});

test('a link whose commas a mail program has escaped still opens', () => {
  expect(readQuizHash(HASH.replaceAll(',', '%2C'))).toEqual({ kind: 'quiz', quiz: QUIZ });
});

test('a link cut off anywhere says so', () => {
  for (let end = HASH.indexOf('?') + 1; end < HASH.length; end++)
    expect(readQuizHash(HASH.slice(0, end))).toEqual(DAMAGED);
});

test('a link with any one character changed or lost gives no quiz', () => {
  for (let at = HASH.indexOf('?') + 1; at < HASH.length; at++) {
    for (const put of ['', '3', 'z', '%'].filter((each) => each !== HASH[at])) {
      const hash = HASH.slice(0, at) + put + HASH.slice(at + 1);
      expect(readQuizHash(hash).kind, hash).toBe('problem');
    }
  }
});

test.each([{ seed: 0 }, { seed: 1e9 }, { length: 0 }, { length: 101 }, { topics: [] }])(
  '%o is refused',
  (change) => {
    expect(readQuizHash(quizHash({ ...QUIZ, ...change }))).toEqual(DAMAGED);
  },
);

test('a link from a later version says that', () => {
  expect(readQuizHash(HASH.replace('v=1', 'v=2'))).toEqual({
    kind: 'problem',
    message: expect.stringContaining('is version 2 and this Glassbook reads version 1') as string,
  });
});
