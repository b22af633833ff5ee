import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../text/limits.ts';
import { printable } from './terminal.ts';
import { scratch } from './testing/scratch.ts';

const { folder, file, glassbook } = scratch();

const EXAMPLE =
  'scenario Example\nquote 10.98 x 11.05\nS: sell 200 @ 11.03\nA: buy 500 @ 11.00 discretion 11.03\n';
const good = file('good.book', `${EXAMPLE}expect S filled`);
const wrong = file('wrong.book', `${EXAMPLE}expect S held\nexpect no ioc\n${EXAMPLE}`);
const old = file('old.book', EXAMPLE.replace('\n', '\nrules 2021-07\n'));
const typo = file('typo.book', '\nbuy 100 @ 11 discreton 11.03');

test('check counts scenarios, and names each failure', async () => {
  expect(await glassbook('check', good)).toEqual({ status: 0, out: '1 passed, 0 failed', error: '' });
  const { status, out } = await glassbook('check', good, wrong);
  expect(status).toBe(1);
  expect(out.split('\n')).toEqual([
    `${wrong}:5: expected S held, but S is filled`,
    `${wrong}:6: expected no ioc, but the command made ioc A 200 @ 11.03`,
    '2 passed, 1 failed',
  ]);
});

test('an unreadable file outranks a failure, and the other files are still checked', async () => {
  expect(await glassbook('check', typo, wrong)).toEqual({
    status: 2,
    out: expect.stringMatching(/1 passed, 1 failed$/),
    error: `${typo}:2:14: Unknown word "discreton": did you mean discretion?`,
  });
});

test('a file saved as UTF-16 runs like any other', async () => {
  const saved = file('wide.book', Buffer.from(`\uFEFF${EXAMPLE.replaceAll('\n', '\r\n')}`, 'utf16le'));
  expect(await glassbook('run', saved)).toEqual(await glassbook('run', good));
});

test('run prints the explained events and the final book', async () => {
  const { status, out } = await glassbook('run', good);
  expect(status).toBe(0);
  expect(out).toMatch(/Discretionary IOC.*\[DISC-3, filed, /);
  expect(out).toContain('NBBO 11.00 x 11.05\n  buy   11.00  A 300 (range 11.03)\n');
  expect(await glassbook('run', wrong)).toMatchObject({
    status: 1,
    error: expect.stringContaining(`${wrong}:5:`),
  });
});

test('run --json keeps its shape, and --rules overrides the file', async () => {
  const { format, scenarios } = JSON.parse((await glassbook('run', '--json', old, '--rules=2024-05')).out);
  const [{ events, ...rest }] = scenarios;
  expect(format).toBe(1);
  expect(events.flatMap((event: { trades: unknown[] }) => event.trades)).toEqual([
    { buyer: 'A', seller: 'S', size: 200, price: '11.03', taker: 'A' },
  ]);
  expect(Object.keys(events[0]).join(' ')).toBe(
    'number kind headline sentence rule standing citation trades',
  );
  expect(rest).toEqual({
    title: 'Example',
    line: 1,
    rules: '2024-05',
    venue: 'psx',
    failures: [],
    book: {
      time: '10:00:00.000',
      nbbo: { bid: '11.00', ask: '11.05' },
      bids: [
        {
          price: '11.00',
          size: 300,
          orders: [{ name: 'A', size: 300, shown: '11.00', rangeEnd: '11.03' }],
        },
      ],
      asks: [],
      held: [],
      inFlight: [],
      quotes: [
        {
          venue: 'AWAY',
          bid: { price: '10.98', size: 100, hidden: 0 },
          ask: { price: '11.05', size: 100, hidden: 0 },
        },
      ],
    },
  });
});

const LESSON = `lesson Lift
T: sell 100 @ 10.03
say B bids too little.
B: buy 100 @ 10.00
challenge Buy from T.
goal bought 100
solution A: buy 100 @ 10.03
scenario
say An empty book.
`;

test('check searches a folder at any depth, and counts a lesson as one', async () => {
  mkdirSync(join(folder, 'course', 'deep'), { recursive: true });
  file('course/notes.txt', 'Not a scenario');
  file('course/lift.book', LESSON);
  const missed = file('course/deep/missed.book', LESSON.replace('A: buy 100', 'A: buy 60'));
  expect(await glassbook('check', join(folder, 'course'))).toEqual({
    status: 1,
    out: `${missed}:6: the solution misses this goal: You bought 60 shares at 10.03.\n1 passed, 1 failed`,
    error: '',
  });
});

test('run tells a lesson step by step, and plays its solution', async () => {
  const lesson = file('lift.book', LESSON);
  const { status, out } = await glassbook('run', lesson);
  expect(status).toBe(0);
  expect(out).toMatch(
    /1 {2}T posts.*\n\nsay: B bids too little.\n +2 {2}B posts.*\n\nchallenge: Buy from T./,
  );
  expect(out).toMatch(/A buys 100 from T[^]*goal met: Buy 100 shares. You bought 100[^]*say: An empty book./);
  const [{ steps }] = JSON.parse((await glassbook('run', '--json', lesson)).out).scenarios;
  expect(steps).toMatchObject([
    { kind: 'say', line: 3, after: 1, challenge: null },
    { kind: 'challenge', after: 2, challenge: { solution: ['A: buy 100 @ 10.03'], goals: [{ met: true }] } },
  ]);
  const easy = file('easy.book', LESSON.replace('bought 100', 'keeps place'));
  expect(await glassbook('run', easy)).toMatchObject({
    status: 1,
    error: `${easy}:5: doing nothing meets every goal`,
  });
});

test.each([
  [['chek', good], 'did you mean check?'],
  [['check'], 'at least one file'],
  [['run'], 'one file'],
  [['run', good, good], 'one file'],
  [['run', good, '--jsno'], 'did you mean --json?'],
  [['run', good, '--rules'], 'needs a value'],
  [['run', good, '--rules', '2020'], '2021-06, 2021-07, 2021-10 or 2024-05'],
  [['run', join(folder, 'absent.book')], 'no such file'],
  [['run', folder], 'folder'],
  [['check', mkdtempSync(join(folder, 'empty-'))], 'no .book file'],
  [['check', file('huge.book', Buffer.alloc(MAX_FILE_BYTES + 1, ' '))], '5 MB'],
  [['check', file('prose.book', 'what\n'.repeat(15))], '5 more of its lines'],
  [['--port', '70000'], '0 to 65535'],
  [['--port', '0'], 'npm run build'],
])('refusal %# exits with 2', async (args, cause) => {
  expect(await glassbook(...args)).toEqual({ status: 2, out: '', error: expect.stringContaining(cause) });
});

test.each([
  [['--help'], /--port N[^]*glassbook run[^]*glassbook check[^]*Exit status/],
  [['run', '--help'], /^Usage:\n {2}glassbook run FILE[^]*--rules EDITION/],
  [['check', '-h'], /^Usage:\n {2}glassbook check FILE/],
  [['--version'], /^glassbook \d+\.\d+\.\d+$/],
])('%j', async (args, text) => {
  expect(await glassbook(...args)).toEqual({ status: 0, out: expect.stringMatching(text), error: '' });
});

test('control characters in a title do not reach the terminal', () => {
  expect(printable('a\x1B[2J\nb')).toBe('a\uFFFD[2J\nb');
});
