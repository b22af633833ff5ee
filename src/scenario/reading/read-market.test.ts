import { expect, test } from 'vitest';
import { KNOB_WORDS, KNOBS } from '../../market/generated/presets.ts';
import { Timeline } from '../../timeline/timeline.ts';
import { complete } from '../completion/complete.ts';
import { printKnob } from '../market-words.ts';

function written(line: string): string | undefined {
  const timeline = new Timeline();
  expect(timeline.open(line).problems).toEqual([]);
  return /^market.*/m.exec(timeline.text())?.[0];
}

test.each([
  ['market thin', 'market thin seed 1'],
  ['MARKET Fast latency 5 ms Seed 9 price $19.99', 'market fast seed 9 price 19.99 latency 5ms'],
  ['market sub-dollar price 0.5123 volatility 0', 'market sub-dollar seed 1 price 0.5123 volatility 0'],
  ['market fast latency 0ms', 'market fast seed 1 latency 0ms'],
])('%j is written as %j', (line, printed) => {
  expect(written(line)).toBe(printed);
});

test.each(['min', 'max'] as const)('every knob reads back at its %s', (end) => {
  const knobs = KNOB_WORDS.map((knob) => `${knob} ${printKnob(knob, KNOBS[knob][end])}`);
  const line = `market calm seed 1 ${knobs.join(' ')}`;
  expect(written(line)).toBe(line);
});

test.each([
  ['market clam', 8, /did you mean calm/],
  ['market calm sprad 3', 13, /did you mean spread/],
  ['market calm 7', 13, /seed, price, spread/],
  ['market calm spread', 19, /expected a number from 1 to 12 ticks/],
  ['market calm spread 13', 20, /spread runs from 1 to 12 ticks/],
  ['market calm spread 0.02', 20, /1 to 12 ticks, as a whole number/],
  ['market calm depth deep', 19, /depth runs from 2 to 40 orders/],
  ['market calm venues -1', 20, /venues.* from 1 to 6,/],
  ['market calm price 11.005', 19, /0.05 to 5000.00 dollars, on a tick/],
  ['market calm latency 500us', 21, /0ms to 100ms, in whole ms/],
  ['market calm latency 5', 21, /needs a unit/],
  ['market calm rate 5 rate 6', 20, /given twice/],
])('%j is refused at column %i', (line, column, message) => {
  const [problem] = new Timeline().open(line).problems;
  expect(problem).toMatchObject({ line: 1, column, message: expect.stringMatching(message) });
});

test.each([
  ['market ', 'calm volatile thin fast sub-dollar'],
  ['market calm s', 'seed spread'],
  ['market calm seed ', ''],
  ['market calm seed 7 s', 'spread'],
  ['market fast latency ', '3ms'],
  ['market sub-dollar price ', '0.65'],
  ['market constructor price ', ''],
  ['advance ', '1 100 1000'],
  ['replay ', ''],
  ['replay day.itch ', 'book symbol venues from'],
  ['replay day.itch symbol ', ''],
  ['replay day.itch symbol ABC ', 'book venues from'],
  ['replay day.itch from ', '09:30'],
])('after %j come: %s', (line, words) => {
  const { options } = complete(line, line.length, { orders: [], venues: [], ports: [] });
  expect(options.map(({ text }) => text).join(' ')).toBe(words);
});
