import { describe, expect, test } from 'vitest';
import { judge } from './judge.ts';
import type { ChallengeStep, Verdict } from '../lesson.ts';
import { MAX_ATTEMPT } from '../../text/limits.ts';
import { printBook } from '../printing/print.ts';
import { readLesson } from '../reading/read-lesson.ts';
import { scenarioOf } from '../testing/books.ts';
import { mirror } from '../testing/mirror.ts';

const SET_UP = 'quote 9.95 x 10.08; Mine: buy 300 @ 10.00; B: buy 400 @ 10.00; T: sell 100 @ 10.03';

const lines = (text: string): string => `${text.replaceAll('; ', '\n')}\n`;
const lessonOf = (task: string): string =>
  lines(`lesson Test; ${SET_UP}; challenge Do it.; yours Mine; ${task}`);
const stepOf = (text: string): ChallengeStep => readLesson(text).lesson?.steps[0] as ChallengeStep;

function verdictOn(task: string, attempt: string): Verdict {
  const text = lessonOf(task);
  return judge(text, 0, stepOf(text).before + lines(attempt));
}

/** The attempt goes in as the solution, so that it is reflected with the rest. */
function mirroredVerdictOn(task: string, attempt: string): Verdict {
  const solution = attempt.split('; ').map((line) => line && `solution ${line}`);
  const text = printBook([mirror(scenarioOf(lessonOf([task, ...solution].join('; '))))]);
  const step = stepOf(text);
  return judge(text, 0, step.before + step.solution);
}

type Row = [attempt: string, met: boolean, happened: string];

const GOALS: Record<string, Row[]> = {
  'goal bought 100 at most 10.03': [
    ['buy 100 @ 10.03', true, 'You bought 100 shares at 10.03.'],
    ['buy 40 @ 10.05; buy 60 @ 10.03 ioc', true, 'You bought 100 shares at 10.03.'],
    ['buy 100 @ 10.01 discretion 10.03', true, 'You bought 100 shares at 10.03.'],
    ['modify Mine price 10.03', true, 'You bought 100 shares at 10.03.'],
    ['', false, 'You bought nothing.'],
    ['buy 60 @ 10.03', false, 'You bought 60 shares at 10.03.'],
    ['buy 200 @ 10.08 route passive', false, 'You bought 200 shares at 10.03 and 10.08.'],
    ['cancel Mine; sell 100 @ 10.00', false, 'You bought nothing, and sold 100 shares.'],
  ],
  'goal bought 100 at most 10.02': [['buy 100 @ 10.03', false, 'You bought 100 shares at 10.03.']],
  'then S: sell 100 @ 10.01; goal bought 100 as maker from S': [
    ['buy 100 @ 10.01', true, 'You bought 100 shares from S at 10.01, as the maker.'],
    ['buy 100 @ 10.00 discretion 10.01', false, 'You bought 100 shares from S at 10.01, as the taker.'],
  ],
  'goal bought 100 from AWAY': [['buy 100 @ 10.03', false, 'You bought 100 shares from T at 10.03.']],
  'then S: sell 100 @ 10.00; goal bought 100': [
    [
      'cancel Mine; sell 400 @ 10.00; buy 100 @ 10.00',
      false,
      'You bought 100 shares at 10.00, but also sold 400 shares.',
    ],
  ],
  'goal bought 100; goal sold 400': [
    ['cancel Mine; sell 400 @ 10.00; buy 100 @ 10.03', true, 'You bought 100 shares at 10.03.'],
  ],
  'goal nothing traded': [
    ['buy 100 @ 10.03 post-only', true, 'You traded nothing.'],
    ['buy 1 @ 10.03', false, 'You bought 1 share.'],
  ],
  'goal resting buy 500 @ 10.00': [
    ['buy 200 @ 10.00 hidden', true, 'You have 500 shares bid at 10.00.'],
    ['buy 300 @ 10.00', false, 'You have 600 shares bid at 10.00.'],
    ['modify Mine size 500 price 10.01', false, 'You rest at 10.01, not at 10.00.'],
    ['cancel Mine', false, 'You have no bid on the book.'],
  ],
  'goal resting buy 200 @ 10.00 first': [
    ['modify Mine size 200', true, 'You have 200 shares bid at 10.00, first in line.'],
    ['cancel Mine; buy 200 @ 10.00', false, 'You have 200 shares bid at 10.00, behind B.'],
    [
      'modify Mine size 1; buy 199 @ 10.00',
      false,
      'You have 200 shares bid at 10.00, some of them behind B.',
    ],
  ],
  'goal shows at most 10.00': [
    ['buy 100 @ 10.02 hidden', true, 'The highest bid that you showed was 10.00.'],
    ['X: buy 100 @ 10.02; cancel X', false, 'The highest bid that you showed was 10.02.'],
  ],
  'goal shows at most 400 shares': [
    ['buy 900 @ 10.00 show 100', true, 'The most that you showed was 400 shares.'],
    ['X: buy 101 @ 9.99; cancel X', false, 'The most that you showed was 401 shares.'],
  ],
  'goal shows nothing': [['cancel Mine', false, 'The most that you showed was 300 shares.']],
  'goal keeps place': [
    ['modify Mine size 100', true, 'No order of yours lost its place.'],
    ['X: buy 100 @ 10.00; modify X size 200', true, 'No order of yours lost its place.'],
    ['modify Mine size 500', false, 'Mine was changed in a way that takes a new timestamp.'],
    ['cancel Mine; buy 300 @ 10.00', false, 'Mine was cancelled, and lost its place.'],
  ],
  'then quote 10.01 x 10.08; goal keeps place': [
    ['P: buy 100 peg primary', false, 'P was posted again, with a new timestamp.'],
  ],
  'goal T filled': [
    ['buy 100 @ 10.03', true, 'T is filled.'],
    ['buy 40 @ 10.03', false, 'T rests with 60 shares at 10.03.'],
  ],
  'then S: sell 100 @ 10.00; goal trade B S 100 @ 10.00': [
    ['cancel Mine', true, 'B buys 100 shares at 10.00 from S.'],
    ['', false, 'Mine buys 100 shares at 10.00 from S.'],
    // The learner's S is not the market's.
    [
      'cancel Mine; S: sell 100 @ 10.00; X: buy 100 @ 10.01',
      false,
      'B buys 100 shares at 10.00 from S. X buys 100 shares at 10.01 from S2.',
    ],
  ],
  'goal trade AWAY T 100 @ 10.03': [
    ['AWAY: buy 100 @ 10.03', false, 'AWAY (yours) buys 100 shares at 10.03 from T.'],
  ],
  'goal nbbo 10.02 x 10.03': [
    ['buy 100 @ 10.02', true, 'The NBBO is 10.02 × 10.03.'],
    ['buy 100 @ 10.02 hidden', false, 'The NBBO is 10.00 × 10.03.'],
  ],
};

describe.each(Object.entries(GOALS))('%s', (task, rows) => {
  test.each(rows)('%j', (attempt, met, happened) => {
    const verdict = verdictOn(task, attempt);
    expect(verdict).toMatchObject({ passed: met, foul: null });
    expect(verdict.goals[0]).toEqual({ met, happened });
    expect(mirroredVerdictOn(task, attempt)).toMatchObject({ passed: met, foul: null });
  });
});

test.each([
  ['X: sell 100 @ 10.02; Y: buy 100 @ 10.02', 'Y traded with X, and both are yours.'],
  ['X: sell 100 @ 10.00', 'X traded with Mine, and both are yours.'],
  ['quote 9.95 x 10.09; buy 100 @ 10.03', 'The away quotes are not yours to move.'],
  ['quote ARCA 9.00 x 11.00; buy 100 @ 10.03', 'The away quotes are not yours to move.'],
  ['buy 100 @ 10.03; wait 1s', 'The clock is not yours to move.'],
  ['latency 2ms; buy 100 @ 10.03', 'The latency is not yours to change.'],
  ['hold 2s; buy 100 @ 10.03', 'The hold time is not yours to change.'],
  ['cancel B; buy 100 @ 10.03', 'B is not your order, so you cannot cancel it.'],
  ['modify T price 10.00', 'T is not your order, so you cannot modify it.'],
  ['trade-now B; buy 100 @ 10.03', 'B is not your order, so you cannot send Trade Now for it.'],
])('%j is a foul', (attempt, foul) => {
  const expected = { passed: false, foul: expect.stringContaining(foul) };
  expect(verdictOn('goal bought 100', attempt)).toMatchObject(expected);
  expect(mirroredVerdictOn('goal bought 100', attempt)).toMatchObject(expected);
});

test('an attempt must start from the book that the challenge set up', () => {
  const text = lessonOf('goal bought 100');
  const { before } = stepOf(text);
  const foulOf = (market: string): string | null => judge(text, 0, `${market}buy 100 @ 10.03`).foul;
  expect(foulOf(before)).toBeNull();
  expect(foulOf(`# A note\n${before}expect no trade\n`)).toBeNull();
  expect(foulOf(before.replace('10.03', '10.01'))).toMatch(/no longer the one/);
  expect(foulOf('')).toMatch(/no longer the one/);
  expect(foulOf(`${before}scenario\n`)).toMatch(/no longer the one/);
  expect(foulOf(before.replace('\n', '\nrules 2021-06\n'))).toMatch(/settings are not yours/);
  expect(foulOf(`${before}byu 100\n`)).toMatch(/Line 6 .* did you mean buy/);
  expect(foulOf(before + 'cancel Mine\n'.repeat(MAX_ATTEMPT))).toMatch(/at most 500 commands/);
});

test('a learner may take the name of an order that is still to come', () => {
  const task = 'then S: sell 200 @ 10.01; then cancel S; goal bought 100 from S';
  expect(verdictOn(task, 's: buy 100 @ 10.01; S2: buy 1 @ 9.00')).toMatchObject({
    passed: true,
    lines: 'S3: sell 200 @ 10.01\ncancel S3\n',
  });
});

test('only a challenge can be judged', () => {
  expect(() => judge('lesson L\nsay Look.', 0, '')).toThrow('Step 1 of the lesson is not a challenge.');
  expect(() => judge('lesson L\nsey Look.', 0, '')).toThrow('Line 2 of the lesson cannot be read.');
});
