import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { glassbook } from '../docs/testing/commands.ts';
import { ROOT } from '../docs/testing/pages.ts';
import * as library from '../index.ts';
import { MAX_REPLAYED_RUN } from '../text/limits.ts';

const { checkBook, Engine, runBook, ScenarioError } = library;

function faultsOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof ScenarioError) return error.faults;
    throw error;
  }
  return [];
}

const faultAt = (line: number, words: string) => [{ line, message: expect.stringContaining(words) }];

const QUOTE = 'quote 10.98 x 11.05';
const BUY = [QUOTE, 'A: buy 500 @ 11.00 discretion 11.03', 'S: sell 200 @ 11.03'];
const SELL = [QUOTE, 'A: sell 500 @ 11.03 discretion 11.00', 'S: buy 200 @ 11.00'];

test('the exports are these and no more', () => {
  expect(Object.keys(library).sort()).toEqual([
    'EDITIONS',
    'Engine',
    'ScenarioError',
    'checkBook',
    'runBook',
  ]);
  expect(Object.getOwnPropertyNames(Engine.prototype)).toEqual([
    'constructor',
    'send',
    'book',
    'order',
    'text',
  ]);
});

describe('an engine', () => {
  test.each([
    [BUY, { side: 'buy', price: '11.00' }, { buyer: 'A', seller: 'S', price: '11.03' }],
    [SELL, { side: 'sell', price: '11.03' }, { buyer: 'S', seller: 'A', price: '11.00' }],
  ])('trades by discretion: %j', (lines, order, trade) => {
    const engine = new Engine();
    const trades = engine.send(lines.join('\n')).flatMap((event) => event.trades);
    expect(trades).toEqual([{ ...trade, size: 200, taker: 'A' }]);
    const rest = { name: 'A', status: 'resting', reason: null, filled: 200, resting: 300 };
    expect(engine.order('a')).toEqual({ ...order, ...rest });
    expect(engine.order('S')).toMatchObject({ status: 'filled', resting: 0, price: null });
    expect(engine.order('Nobody')).toBeNull();
  });

  test.each([
    ['rules 2021-07', BUY],
    ['', ['latency 2ms', ...SELL, 'buy 100 @ 10.99', 'wait 2ms', 'buy 100 @ 10.99', 'cancel buy1']],
    ['seed 3', ['market fast seed 7', 'advance 50', 'A: buy 500 peg midpoint', 'wait 200ms']],
    ['', ['replay generated-quotes.csv', 'advance 20', 'port P ouch', 'buy 100 @ 1 via P']],
  ])('line by line, tells what runBook tells: %s %j', (opening, lines) => {
    const engine = new Engine(opening);
    const events = lines.flatMap((line) => engine.send(line));
    const [whole] = runBook([opening, ...lines].join('\n'));
    expect(events).toEqual(whole.events);
    expect(engine.book()).toEqual(whole.book);
    expect(runBook(engine.text())[0].events).toEqual(events);
    expect(new Engine(engine.text()).book()).toEqual(whole.book);
  });

  test('tells of a rejected order, and does not throw', () => {
    const engine = new Engine();
    expect(engine.send('A: buy 100 @ 11.005')).toMatchObject([{ kind: 'rejected' }]);
    expect(engine.order('A')).toMatchObject({ status: 'rejected', reason: 'invalid' });
  });

  test.each([
    ['buy 100 @ 11 discreton 11.03', faultAt(2, 'did you mean discretion?')],
    ['A: buy 100 @ 10', faultAt(2, 'already used')],
    ['expect B filled', faultAt(2, 'checkBook')],
    ['scenario Another', faultAt(1, 'new Engine')],
    [`advance ${MAX_REPLAYED_RUN + 1}`, faultAt(2, 'the most')],
  ])('refuses %j, and is as it was', (line, faults) => {
    const opening = 'market calm\nadvance 20\nA: buy 100 @ 10';
    const [engine, untouched] = [new Engine(opening), new Engine(opening)];
    expect(faultsOf(() => engine.send(`B: sell 100 @ 10\n${line}`))).toEqual(faults);
    expect(engine.text()).toBe(untouched.text());
    expect(engine.send('B: sell 100 @ 10')).toEqual(untouched.send('B: sell 100 @ 10'));
  });

  test('takes its settings when it opens, and one scenario only', () => {
    expect(faultsOf(() => new Engine().send('rules 2021-07'))).toEqual(faultAt(1, 'new Engine'));
    expect(faultsOf(() => new Engine('scenario A\nscenario B'))).toEqual(faultAt(2, 'runBook'));
    expect(faultsOf(() => new Engine('lesson A\nsay Hello.'))).toEqual(faultAt(1, 'runBook'));
  });
});

describe('a whole text', () => {
  const text = [...BUY, 'expect ioc A 200 @ 11.03'].join('\n');

  test('runs under its own edition, or another', () => {
    expect(runBook(text)).toMatchObject([{ rules: '2024-05', failures: [] }]);
    expect(runBook(text, { rules: '2021-07' })).toMatchObject([
      { rules: '2021-07', failures: faultAt(4, 'ioc A 500') },
    ]);
    expect(() => runBook(text, { rules: '2020' as never })).toThrow('There is no edition "2020"');
  });

  test('is proved, as a scenario or as a lesson', () => {
    expect(checkBook(text)).toEqual([]);
    expect(checkBook(`${text}\nexpect S held`)).toEqual(faultAt(5, 'S is filled'));
    const lesson = 'lesson L\nchallenge Buy.\ngoal bought 100\nsolution buy 100 @ 10';
    expect(checkBook(lesson)).toEqual(faultAt(3, 'misses this goal'));
    expect(runBook(lesson)[0].steps).toHaveLength(1);
  });

  test('is reported as by glassbook run --json', async () => {
    const file = join(ROOT, 'src/lessons/course/discretion/race.book');
    const { output } = await glassbook(['run', file, '--json']);
    expect(runBook(readFileSync(file))).toStrictEqual(JSON.parse(output).scenarios);
  });

  test('does not pass by being empty', () => {
    expect(faultsOf(() => checkBook('\n'))).toEqual(faultAt(1, 'no scenario'));
  });

  test('may be a file’s bytes', () => {
    expect(runBook(Buffer.from(`\uFEFF${text}`, 'utf16le'))).toEqual(runBook(text));
  });

  test.each([runBook, checkBook, (source: string) => new Engine(source)])(
    'is refused with its line',
    (use) => {
      expect(() => use('\nbye 100')).toThrow(/^Line 2: Unknown/);
      expect(faultsOf(() => use('replay mine.csv'))).toEqual(faultAt(1, 'glassbook run'));
      expect(faultsOf(() => use('market calm\nadvance 9000000'))).toMatchObject([{ line: 2 }]);
      expect(() => use({ rules: '2021-07' } as never)).toThrow(TypeError);
    },
  );
});
