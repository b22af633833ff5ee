import { describe, expect, test } from 'vitest';
import { EDITIONS } from '../../engine/commands.ts';
import { EXAMPLES } from '../../lessons/examples.ts';
import { checkBook } from '../../scenario/check-book.ts';
import { readLesson } from '../../scenario/reading/read-lesson.ts';
import { commandsOf } from '../../scenario/statements.ts';
import { scenarioOf, scenariosOf } from '../../scenario/testing/books.ts';
import { draftLesson } from './draft.ts';
import { randomText } from '../testing/random-text.ts';
import { BOTH_SIDES, EXAMPLE, RUNAWAY } from '../testing/timelines.ts';

/** The draft reads, is sound, and plays the same commands under the same settings. */
function expectFaithful(text: string, predictions = 1): void {
  const draft = draftLesson(text);
  const { lesson, problems } = readLesson(draft);
  expect(problems, draft).toEqual([]);
  expect(checkBook(draft), draft).toEqual([]);
  const markets = scenariosOf(draft);
  expect(markets.map(commandsOf)[0]).toEqual(commandsOf(scenarioOf(text)));
  for (const { settings } of markets) expect(settings).toEqual(scenarioOf(text).settings);
  const asks = lesson?.steps.filter((step) => step.kind === 'ask') ?? [];
  expect(asks, draft).toHaveLength(predictions);
  for (const { choices } of asks) expect(new Set(choices.map(({ text }) => text)).size).toBe(choices.length);
  expect(lesson?.steps.length).toBeLessThanOrEqual(13);
  expect(draft).not.toMatch(/undefined|null|NaN/);
}

describe('a lesson drafted from a scenario', () => {
  test.each(BOTH_SIDES)('sets the scene, points, and asks at the IOC (%s)', (side, turn) => {
    const draft = draftLesson(turn(EXAMPLE));
    const [say, ask] = readLesson(draft).lesson?.steps ?? [];
    expect(say).toMatchObject({ kind: 'say', points: ['A'], before: expect.stringContaining('quote') });
    const choices = ask?.kind === 'ask' ? ask.choices : [];
    expect(choices.filter(({ right }) => right).map(({ text }) => text)).toEqual([
      side === 'buy' ? 'A buys 200 from S at 11.03.' : 'A sells 200 to S at 10.97.',
    ]);
    expect(choices).toHaveLength(3);
    expect(draft).toContain(turn('expect ioc A 200 @ 11.03\n'));
    expect(draft).toContain('expect A resting 300 @ 11.00\n');
  });

  test.each(BOTH_SIDES)('ends with a challenge to do what the special order did (%s)', (side, turn) => {
    expect(readLesson(draftLesson(turn(EXAMPLE))).lesson?.steps.at(-1)).toMatchObject({
      kind: 'challenge',
      goals:
        side === 'buy'
          ? [
              'Buy 200 shares at 11.03 or less, as the taker.',
              'End with 300 shares bid at 11.00.',
              'Never show a bid above 11.00.',
            ]
          : [
              'Sell 200 shares at 10.97 or more, as the taker.',
              'End with 300 shares offered at 11.00.',
              'Never show an offer below 11.00.',
            ],
    });
  });

  test.each(BOTH_SIDES)('offers the next in line as a wrong choice (%s)', (side, turn) => {
    const text = 'A: buy 500 @ 11.00 discretion 11.03\nB: buy 100 @ 11.00\nS: sell 200 @ 11.03';
    expect(draftLesson(turn(text))).toContain(
      `wrong B ${side === 'buy' ? 'buys 100 from' : 'sells 100 to'} S at 11.00.`,
    );
  });

  test.each(BOTH_SIDES)('offers a peg’s old price as a wrong choice (%s)', (side, turn) => {
    const draft = draftLesson(turn('quote 10.98 x 11.04\nM: buy 100 peg midpoint\nquote 11.00 x 11.04'));
    expect(draft).toContain(
      `wrong Nothing trades, and M rests with 100 at ${side === 'buy' ? '11.01' : '10.99'}.`,
    );
  });

  test('sets no challenge for a special order that a plain one would meet', () => {
    const race =
      'latency 2ms\nA: buy 500 @ 11.00 discretion 11.03\nS: sell 200 @ 11.03\nR: buy 200 @ 11.03\nwait 2ms';
    expect(draftLesson(race)).toContain('solution R: buy 200 @ 11.03');
  });

  test('leaves bystanders in the set-up, and introduces an order that came long before', () => {
    const bystanders = ['B', 'C', 'D', 'E', 'F'].map((name) => `${name}: buy 100 @ 10.90 hidden`);
    const text = ['A: buy 100 @ 11.00', ...bystanders, 'S: sell 100 @ 11.00'].join('\n');
    expect(readLesson(draftLesson(text)).lesson?.steps).toMatchObject([
      { text: 'A came earlier: Buy 100 at 11.00.', points: ['A'] },
      { kind: 'ask' },
      { kind: 'challenge', goals: ['Sell 100 shares at 11.00 or more.'] },
    ]);
  });

  test.each(EXAMPLES)('is sound for the worked example $id', ({ text }) => expectFaithful(text));

  test.each(EDITIONS)('is sound for random scenarios under %s', (edition) => {
    for (let seed = 1; seed <= 40; seed++)
      expectFaithful(`rules ${edition}\n${randomText(seed, 8 + (seed % 30))}`);
  });

  test('is sound for a runaway, a lone rejection, quotes alone and an empty book', () => {
    expectFaithful(RUNAWAY);
    expectFaithful('A: buy 0 @ 11.001');
    expectFaithful('quote 10.00 x 10.05\nlatency 2ms\nwait 0ms', 0);
    expectFaithful('scenario Empty', 0);
  });

  test('drops expectations that do not hold', () => expectFaithful(`${EXAMPLE}\nexpect no trade`));
});
