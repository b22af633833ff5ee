import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkBook } from './check-book.ts';
import { printBook } from './printing/print.ts';
import { scenarioOf } from './testing/books.ts';
import { mirror } from './testing/mirror.ts';

const SOUND = `lesson Price first
B: buy 300 @ 10.00
C: buy 100 @ 10.01
say C bids more.
expect queue buy 10.01 C
ask Who buys from S?
right C
  if trade C S 100 @ 10.01
wrong B
  if trade B S 100 @ 10.00
S: sell 100 @ 10.00
challenge Get ahead of B.
then T: sell 100 @ 10.00
goal bought 100 at most 10.01
solution buy 100 @ 10.01
`;

const mirrored = (text: string): string => printBook([mirror(scenarioOf(text))]);

test('a sound lesson has no failure, on either side', () => {
  expect(checkBook(SOUND)).toEqual([]);
  expect(checkBook(mirrored(SOUND))).toEqual([]);
});

test.each([
  ['10.01 C', '10.01 B', 5, 'expected queue buy 10.01 B, but the queue is C'],
  ['right C', 'wrong C', 6, 'exactly one right choice, but this has none'],
  ['wrong B', 'right B', 9, 'exactly one right choice, but this has 2'],
  ['wrong B\n  if trade B S 100 @ 10.00\n', '', 6, 'needs a wrong choice too'],
  [
    'C S 100 @ 10.01',
    'C S 100 @ 10.00',
    8,
    'the choice marked right is false: expected trade C S 100 @ 10.00',
  ],
  ['S: sell 100', 'S: sell 200', 8, 'the step also made trade B S 100 @ 10.00'],
  ['if trade B S 100 @ 10.00', 'if S filled', 9, 'marked wrong, but all that it claims is true'],
  ['  if trade B S 100 @ 10.00\n', '', 9, 'needs an "if" line'],
  ['  if trade C S 100 @ 10.01\n', '', 7, 'needs an "if" line'],
  ['wrong B', 'wrong C', 9, 'reads the same as an earlier one'],
  ['solution buy 100 @ 10.01', '', 12, 'needs a "solution" line'],
  [
    'solution buy 100 @ 10.01',
    'solution buy 100 @ 10.00',
    14,
    'the solution misses this goal: You bought nothing.',
  ],
  ['solution buy', 'solution cancel B\nsolution buy', 12, 'the solution does not count: B is not your order'],
  ['goal bought 100 at most 10.01', 'goal T filled', 12, 'doing nothing meets every goal'],
])('with %j changed to %j, line %i fails', (from, to, line, cause) => {
  const text = SOUND.replace(from, to);
  const failures = checkBook(text);
  expect(failures).toContainEqual({ line, message: expect.stringContaining(cause) });
  expect(checkBook(mirrored(text))).toHaveLength(failures.length);
});

test('a claim speaks of the whole step, and of nothing before it', () => {
  const ask = (claim: string): string =>
    `lesson L\nsell 1 @ 9\nbuy 1 @ 9\nB: buy 200 @ 10\nask What?\nright This\nif ${claim}\nwrong That\nif B filled\nS: sell 100 @ 10\nwait 1s`;
  expect(checkBook(ask('trade B S 100 @ 10'))).toEqual([]);
  expect(checkBook(ask('no trade'))).toMatchObject([{ line: 7 }]);
});

test('a market that no step shows fails', () => {
  expect(checkBook(`${SOUND}scenario Unseen\nbuy 1 @ 1`)).toEqual([
    { line: 16, message: 'this market has no step, so no learner would see it' },
  ]);
});

test('it checks plain scenarios too, and gives unreadable lines first', () => {
  expect(checkBook('A: buy 1 @ 1\nexpect A filled')).toMatchObject([{ line: 2 }]);
  expect(checkBook(SOUND.replace('10.01 C', '10.01 B\npoint Z'))).toEqual([
    { line: 6, message: 'No order or venue is named "Z".' },
  ]);
});

test('the lesson in the manual is sound', () => {
  const manual = readFileSync(new URL('../../docs/scenario-language.md', import.meta.url), 'utf8');
  const [, lesson = 'missing'] = /```\n(lesson [^`]+)```/.exec(manual) ?? [];
  expect(checkBook(lesson)).toEqual([]);
});
