import { describe, expect, test } from 'vitest';
import { price } from '../../engine/price.ts';
import { MAX_FILE_BYTES, MAX_LINE, MAX_PROBLEMS } from '../../text/limits.ts';
import { printBook, printScenario } from '../printing/print.ts';
import { nextOrderName, readBook, readMore } from './read.ts';
import { commandsOf, EMPTY_SCENARIO } from '../statements.ts';
import { scenarioOf, scenariosOf } from '../testing/books.ts';

const reprint = (text: string) => printScenario(scenarioOf(text)).trimEnd();

test('an order reads into its parts', () => {
  const text =
    'port P1 fix trade-now\nA: sell 500 via p1 min 200 each discretion peg primary passive 0.02 cap 10.95 @ 11 hidden';
  expect(commandsOf(scenarioOf(text))).toEqual([
    {
      kind: 'order',
      spec: {
        name: 'A',
        side: 'sell',
        size: 500,
        type: 'non-displayed',
        limit: price('11.00'),
        minimum: { size: 200, each: true },
        protocol: 'fix',
        port: { name: 'P1', tradeNow: true },
        discretion: {
          kind: 'pegged',
          peg: { to: 'primary', offset: { direction: 'passive', amount: price('0.02') } },
          cap: price('10.95'),
        },
      },
    },
  ]);
});

test('each scenario has its own settings and names', () => {
  const text =
    'rules 2021-06\nvenue nasdaq\nstart 9:29:59.5\nseed 7\nA: buy 1 @ 1\nscenario Two: again\nA: buy 1 @ 1';
  expect(scenariosOf(text)).toMatchObject([
    { title: null, settings: { edition: '2021-06', venue: 'nasdaq', start: 34_199_500_000, seed: 7 } },
    { title: 'Two: again', line: 6, settings: EMPTY_SCENARIO.settings },
  ]);
});

test.each([
  ['\uFEFFA:BUY\t1,500\u00A0shares AT $11 Post\u2011Only\r\n', 'A: buy 1500 @ 11.00 post-only'],
  ['A : sell 500@11.00 attributable\rwait 1.5 s', 'A: sell 500 @ 11.00 price-to-display\nwait 1500ms'],
  ['quote 10×10.05\nquote 10.00x10.05 size 2x3', 'quote 10.00 x 10.05\nquote 10.00 x 10.05 size 2 x 3'],
  ['quote \u2013 X $ 10.05\nquote away 10x-', 'quote - x 10.05\nquote 10.00 x -'],
  [
    'quote Arca 1 x 2\nquote ARCA 1 x 2 hidden 0 x 4',
    'quote Arca 1.00 x 2.00\nquote Arca 1.00 x 2.00 hidden 0 x 4',
  ],
  ['x1: buy 1 @ .5\nMODIFY X1 @ 2 size 3', 'x1: buy 1 @ 0.50\nmodify x1 size 3 price 2.00'],
  ['José: buy 1 @ 1\ncancel JOSÉ', 'José: buy 1 @ 1.00\ncancel José'],
])('reads %j as people type it', (typed, clean) => expect(reprint(typed)).toBe(clean));

test.each([
  'A: buy 0 @ 0.00',
  'A: buy 1.5 @ -1.00',
  'A: sell 1000000 @ 11.0000001',
  'A: sell -5 @ 11.005',
  'A: buy 100',
  'A: buy 1000000000000000000000000 @ 99999999999999',
  'A: buy 1 @ 1.00 post-only peg midpoint passive 0.01 min 0 show 0',
])('%s is left for the exchange to reject', (line) => expect(reprint(line)).toBe(line));

test.each(['buy', 'held', 'scenario', 'expect', 'constructor', 'x', 'at', 'taker', 'AWAY'])(
  '%s can be a name',
  (name) => {
    const text = `${name}: buy 100 @ 10.00\ncancel ${name}\nexpect ${name} held\nexpect queue buy 10.00 ${name}`;
    expect(reprint(text)).toBe(text);
  },
);

test('an unnamed order keeps clear of the names that follow', () => {
  expect(reprint('buy 1 @ 1\nsell 1 @ 2\nbuy1: buy 1 @ 1')).toBe(
    'Buy2: buy 1 @ 1.00\nSell1: sell 1 @ 2.00\nbuy1: buy 1 @ 1.00',
  );
});

test('opening and saving keeps every comment', () => {
  expect(
    printBook(scenariosOf('# top\nscenario One – a # title\nseed 2 # why\nwait 1s # then\n#\n# end')),
  ).toBe('format 1\n\n# top\nscenario One – a\nseed 2\n# title\n# why\nwait 1s # then\n#\n# end\n');
});

describe('a line that cannot be read', () => {
  const soFar = scenarioOf('port P1 ouch\nAlice: buy 100 @ 10');

  test.each([
    ['buy 100 @ 11 discreton 11.03', 14, 'did you mean discretion?'],
    ['byu 100 @ 11', 1, 'did you mean buy?'],
    ['B: sel 100', 4, 'did you mean sell?'],
    ['buy 100 peg mid', 13, 'did you mean midpoint?'],
    ['cancel Alise', 8, 'did you mean Alice?'],
    ['expect trades', 8, 'did you mean trade?'],
    ['expect Alice cancelled colar', 24, 'did you mean collar?'],
    ['expect ioc Alice 1 @ 1 to ARCA', 27, 'No venue is named "ARCA"'],
    ['buy 100 @ 11 via P2', 18, 'No protocol or port'],
    ['buy 100 @ 11 constructor', 14, 'Unknown word'],
    ['B buy 100 @ 11', 1, 'ends with a colon'],
    ['ALICE: sell 1 @ 1', 1, 'already used'],
    ['port p1 fix', 6, 'already used'],
    ['Trade: sell 1 @ 1', 1, 'reserved'],
    ['1st: sell 1 @ 1', 1, 'not a name'],
    [`${'N'.repeat(65)}: sell 1 @ 1`, 1, 'at most 64'],
    ['buy 1 @ 1 hidden post-only', 18, 'one type'],
    ['buy 1 @ 1 ioc ioc', 15, 'twice'],
    ['buy 1 @ 1 @ 2', 11, 'twice'],
    ['buy 1 @ 1 discretion 2 cap 3', 24, 'pegged range'],
    ['buy 100 @', 10, 'expected a price'],
    ['buy 100 11.00', 9, 'follows @'],
    ['buy 100 @ 11,03', 11, 'comma'],
    ['buy 1,5 @ 11', 5, 'number of shares'],
    ['buy 1e3 @ 11', 5, 'number of shares'],
    ['quote 10.005 x 11', 7, 'off the tick'],
    ['quote 0 x 11', 7, 'missing side'],
    ['quote 10 x 11 size 0 x 100', 20, "quote's size"],
    ['quote 10 11', 10, 'Expected x'],
    ['wait 5', 6, 'needs a unit'],
    ['wait -1s', 6, 'negative'],
    ['wait 0.5us', 6, 'finer'],
    ['wait 999999999h', 6, 'at most'],
    ['wait 1s 2s', 9, 'Unexpected'],
    ['start 24:00:00', 7, 'time of day'],
    ['rules 2021-06', 1, 'before the scenario'],
    ['format 2', 1, 'newer Glassbook'],
  ])('%s', (line, column, cause) => {
    const { scenario, problems } = readMore(line, soFar);
    expect(problems).toMatchObject([{ line: 1, column, message: expect.stringContaining(cause) }]);
    expect(scenario).toEqual(soFar);
  });

  test('defines no name', () => {
    expect(readBook('A: buy lots\nA: buy 1 @ 1').problems.map(({ line }) => line)).toEqual([1]);
  });
});

test('limits are refused in few words', () => {
  const messages = (text: string) => readBook(text).problems.map(({ message }) => message);
  expect(messages('\n'.repeat(MAX_FILE_BYTES + 1))).toEqual([expect.stringContaining('5 MB')]);
  expect(messages('z'.repeat(MAX_LINE + 1))).toEqual(['A line has at most 100,000 characters.']);
  expect(messages('z'.repeat(MAX_LINE)).join().length).toBeLessThan(200);
  expect(messages('what\n'.repeat(10_000))).toHaveLength(MAX_PROBLEMS);
  expect(messages('\x01\0\0\nmore')).toEqual([expect.stringContaining('not a text file')]);
  expect(messages('format 2\nnew words')).toHaveLength(1);
});

test('more lines know the names so far, and leave the old scenario alone', () => {
  const soFar = scenarioOf('latency 1ms\nrules 2021-10\nport P ouch\nA: buy 1 @ 1\nc: buy 1 @ 1');
  const { scenario } = readMore('cancel a\nb: sell 1 @ 2 via p', soFar);
  expect(printScenario(scenario)).toBe(`${printScenario(soFar)}cancel A\nb: sell 1 @ 2.00 via P\n`);
  expect([soFar, scenario].map(nextOrderName)).toEqual(['B', 'D']);
  expect(printScenario(readMore('scenario New\nA: buy 1 @ 1', soFar).scenario)).toBe(
    'scenario New\nA: buy 1 @ 1.00\n',
  );
});
