import { expect, test } from 'vitest';
import { checkBook } from '../check-book.ts';
import { LESSON_WORDS, GOAL_WORDS } from '../lesson-vocabulary.ts';
import { MAX_LESSON_LINES, MAX_STEPS } from '../../text/limits.ts';
import { printBook } from '../printing/print.ts';
import { isLesson, readLesson } from './read-lesson.ts';
import { readBook } from './read.ts';
import { scenariosOf, withoutLines } from '../testing/books.ts';

const LESSON = `# A note
lesson Rule #1: price
about Who is first – and why.
rules 2021-10
B: buy 300 @ 10.00
say B is #1: it came first.
point b C # C comes below
C: buy 200 @ 10.00
expect queue buy 10.00 B C
ask Who buys?
right B
  if B resting 200 @ 10.00
  because It was first.
wrong C
  if C resting 100 @ 10.00
S: sell 100 @ 10.00
scenario Your turn
B: buy 300 @ 10.00
challenge Get ahead.
yours B
goal bought 100 from Sell1
then sell 100 @ 10.00
hint Price.
solution sell 100 @ 10.05
because It rests.
say The challenge left no trace.
`;

test('a lesson is read into steps, each with the market that it opens on', () => {
  const { lesson, problems } = readLesson(LESSON);
  const first = 'scenario Rule 1: price\nrules 2021-10\nB: buy 300 @ 10.00\n';
  const second = 'scenario Your turn\nB: buy 300 @ 10.00\n';
  expect(problems).toEqual([]);
  expect(lesson).toMatchObject({
    title: 'Rule #1: price',
    about: 'Who is first – and why.',
    steps: [
      {
        kind: 'say',
        line: 6,
        text: 'B is #1: it came first.',
        points: ['B', 'C'],
        market: 0,
        before: first,
        lines: 'C: buy 200 @ 10.00\n',
      },
      {
        kind: 'ask',
        before: `${first}C: buy 200 @ 10.00\n`,
        lines: 'S: sell 100 @ 10.00\n',
        choices: [
          { text: 'B', right: true, because: 'It was first.' },
          { text: 'C', right: false, because: null },
        ],
      },
      {
        kind: 'challenge',
        market: 1,
        marketTitle: 'Your turn',
        before: second,
        lines: 'Sell1: sell 100 @ 10.00\n',
        yours: ['B'],
        goals: ['Buy 100 shares from Sell1.'],
        hints: ['Price.'],
        solution: 'Sell2: sell 100 @ 10.05\n',
        because: 'It rests.',
      },
      { kind: 'say', before: second, lines: '' },
    ],
  });
});

test('printing a lesson loses nothing', () => {
  const printed = printBook(scenariosOf(LESSON));
  expect(withoutLines(scenariosOf(printed))).toEqual(withoutLines(scenariosOf(LESSON)));
  expect(printBook(scenariosOf(printed))).toBe(printed);
});

test.each([
  ['bought 1500 at most 10.03 as taker from B', 'Buy 1,500 shares from B at 10.03 or less, as the taker.'],
  ['sold 1 at least 10.00 as maker to AWAY', 'Sell 1 share to AWAY at 10.00 or more, as the maker.'],
  ['nothing traded', 'Trade nothing.'],
  ['resting sell 300 @ 10.05 first', 'End with 300 shares offered at 10.05, first in line.'],
  ['shows nothing', 'Never show any shares.'],
  ['shows at most 10.00', 'Never show a bid above 10.00.'],
  ['shows at least 10.05', 'Never show an offer below 10.05.'],
  ['shows at most 100 shares', 'Never show more than 100 shares.'],
  ['keeps place', 'Keep your place in line.'],
  ['B filled', 'B is filled.'],
  ['no ioc', 'No IOC is generated.'],
])('goal %s is printed as written, and put in words', (goal, words) => {
  const text = `lesson L\nB: buy 1 @ 10.00\nchallenge Go.\ngoal ${goal}\n`;
  expect(readLesson(text).lesson?.steps[0]).toMatchObject({ goals: [words] });
  expect(printBook(scenariosOf(text))).toBe(`format 1\n\n${text}`);
});

test.each([
  ['lesson L', true],
  ['\uFEFF# A note\r\nformat 1\r\n\r\n  LESSON L', true],
  ['lesson: buy 1 @ 1', false],
  ['scenario lesson', false],
  ['# lesson L', false],
  ['', false],
])('isLesson(%j) is %s', (text, answer) => {
  expect(isLesson(text)).toBe(answer);
  expect(readLesson(text).lesson !== null).toBe(answer);
});

const SAY = 'lesson L\nAlice: buy 1 @ 1\nsay Look.\n';
const ASK = 'lesson L\nAlice: buy 1 @ 1\nask Who?\nright Alice\n';
const CHALLENGE = 'lesson L\nAlice: buy 1 @ 1\nchallenge Go.\ngoal keeps place\n';

test.each([
  ['lesson\nsay Look.', '1:7', 'expected its title'],
  ['lesson L\nbuy 1 @ 1', '1:1', 'needs a step'],
  ['leson L', '1:1', 'did you mean lesson?'],
  ['lesson: Pegs', '1:1', 'with no colon'],
  ['buy 1 @ 1\nlesson L', '2:1', 'must be the first line'],
  ['buy 1 @ 1\nsay Look.\nsay Again.', '2:1', 'belongs in a lesson'],
  ['lesson L\npoint A\nsay Look.', '2:1', '"point" belongs under'],
  [`${SAY}say`, '4:4', 'expected its text'],
  [`${SAY}say: Look.`, '4:1', 'with no colon'],
  [`${SAY}chalenge Go.`, '4:1', 'did you mean challenge?'],
  [`${SAY}point Alcie`, '4:7', 'did you mean Alice?'],
  [`${SAY}point B\nsay Later.\nB: buy 1 @ 1`, '4:7', 'No order or venue is named "B"'],
  [`${SAY}about This.`, '4:1', 'above the first step'],
  [`${SAY}right Yes`, '4:1', 'belongs under an "ask" line'],
  [`${SAY}hint Try.`, '4:1', 'belongs under a "challenge" line'],
  [`${SAY}  if no trade`, '4:3', 'belongs under a "right" or "wrong" line'],
  [`${SAY}ask Who?`, '4:1', 'needs choices'],
  [`${SAY}challenge Go.`, '4:1', 'needs a "goal" line'],
  [`${ASK}if Alice filed`, '5:10', 'did you mean filled?'],
  [`${ASK}because One.\nbecause Two.`, '6:1', 'has one "because" line'],
  [`${CHALLENGE}sell 1 @ 1`, '5:1', 'Put "then" or "solution" before it'],
  [`${CHALLENGE}soluton buy 1 @ 1`, '5:1', 'did you mean solution?'],
  [`${CHALLENGE}then`, '5:1', 'expected a command'],
  [`${CHALLENGE}then expect no trade`, '5:6', '"expect" is not one'],
  [`${CHALLENGE}then S: sell 1 @ 1 hiden`, '5:20', 'did you mean hidden?'],
  [`${CHALLENGE}then S: sell 1 @ 1\nyours S`, '6:7', 'No order is named "S"'],
  [`${CHALLENGE}solution X: buy 1 @ 1\ngoal X filled`, '6:6', 'No order is named "X"'],
  [`${CHALLENGE}goal bougth 100`, '5:6', 'did you mean bought?'],
  [`${CHALLENGE}goal bought 0`, '5:13', 'whole number from 1'],
  [`${CHALLENGE}goal bought 100 @ 1`, '5:17', 'write "at most"'],
  [`${CHALLENGE}goal sold 100 at most 1`, '5:18', 'Expected least'],
  [`${CHALLENGE}goal shows at most 100`, '5:20', 'Add "shares" for a size'],
  [`lesson L\n${'say Look.\n'.repeat(MAX_STEPS + 1)}`, '202:1', 'at most 200 steps'],
  [`${SAY}${'wait 1s\n'.repeat(MAX_LESSON_LINES)}`, '5001:1', 'at most 5,000 lines'],
])('error %# is at its place, and alone', (text, place, cause) => {
  const found = readBook(text).problems.map(({ line, column, message }) => [`${line}:${column}`, message]);
  expect(found).toEqual([[place, expect.stringContaining(cause)]]);
});

test.each([...Object.keys(LESSON_WORDS), ...Object.keys(GOAL_WORDS)])('an order may be named %s', (name) => {
  const order = `${name}: buy 100 @ 10.00\n`;
  const plain = `${order}modify ${name} size 50\nexpect ${name} resting 50 @ 10.00\n`;
  const task = `challenge Go.\npoint ${name}\nyours ${name}\ngoal ${name} cancelled\nsolution cancel ${name}`;
  expect(checkBook(plain)).toEqual([]);
  expect(printBook(scenariosOf(plain))).toBe(`format 1\n\n${plain}`);
  expect(checkBook(`lesson L\n${order}${task}`)).toEqual([]);
});
