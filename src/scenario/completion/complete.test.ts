import { expect, test } from 'vitest';
import { complete } from './complete.ts';

const names = { orders: ['Alice', 'Bob'], venues: ['ARCA'], ports: ['P1'] };

test.each([
  ['qu', 'quote'],
  ['A: ', 'buy sell'],
  ['A: buy ', ''],
  ['A: buy 100 @ ', ''],
  ['A: buy 100 @ 11 DI', 'discretion'],
  ['sell 100 peg ', 'primary market midpoint'],
  ['sell 100 hidden peg primary p', 'passive'],
  ['buy 100 @ 11 discretion peg primary passive 0.02 c', 'cap'],
  ['buy 100 hidden discretion peg midpoint p', 'peg'],
  ['buy 100 peg primary c', ''],
  ['buy 100 @ 11 ioc route passive i', 'iso'],
  ['buy 100 @ 11 min 50 e', 'each'],
  ['buy 100 @ 11 via ', 'rash fix ouch flite P1'],
  ['cancel a', 'Alice'],
  ['modify Bob size 5 ', 'price'],
  ['quote ', 'ARCA'],
  ['quote 10 x 11 ', 'size hidden'],
  ['expect trade Alice A', 'Alice ARCA'],
  ['expect Bob re', 'resting rejected'],
  ['expect Bob resting 1 @ 1 hidden ', 'range no'],
  ['expect Bob cancelled h', 'hold-expired'],
  ['rules 2024', '2024-05'],
  ['buy 100 @ 11 # ', ''],
  ['constructor ', ''],
])('after %j come: %s', (line, words) => {
  expect(
    complete(line, line.length, names)
      .options.map(({ text }) => text)
      .join(' '),
  ).toBe(words);
});

test('an option replaces the whole word at the cursor', () => {
  expect(complete('buy 1 @ 1 disxx 2', 13, names)).toMatchObject({
    from: 10,
    to: 15,
    options: [{ text: 'discretion' }],
  });
});

test.each([
  ['ch', 'challenge'],
  ['say b', ''],
  ['point Alice ', 'Bob ARCA'],
  ['yours ', 'Alice Bob'],
  ['  if Bob f', 'filled'],
  ['then w', 'wait'],
  ['then S: ', 'buy sell'],
  ['then: ', 'buy sell'],
  ['then S: sell 100 @ 11 hi', 'hidden'],
  ['solution ', 'buy sell cancel modify trade-now port'],
  ['solution cancel b', 'Bob'],
  ['goal b', 'bought Bob'],
  ['goal bought 100 ', 'at as from'],
  ['goal sold 100 at ', 'least'],
  ['goal sold 100 at least 11 as ', 'maker taker'],
  ['goal sold 100 as maker ', 'at to'],
  ['goal bought 100 from A', 'Alice ARCA'],
  ['goal resting buy 100 @ 11 ', 'first'],
  ['goal shows at most 100 ', 'shares'],
  ['goal shows at most 11.00 ', ''],
  ['goal no ', 'trade ioc'],
  ['goal constructor h', 'held'],
])('in a lesson, after %j come: %s', (line, words) => {
  const { options } = complete(line, line.length, names, true);
  expect(options.map(({ text }) => text).join(' ')).toBe(words);
});

test('a lesson’s words are not offered outside one', () => {
  expect(complete('ch', 2, names).options).toEqual([]);
  expect(complete('goal ', 5, names).options).toEqual([]);
});

test('a word after "then" is replaced in its own place', () => {
  expect(complete('then can', 8, names, true)).toMatchObject({ from: 5, to: 8 });
});
