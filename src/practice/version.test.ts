import { expect, test } from 'vitest';
import { questionOf } from './generate.ts';
import { hashOf, QUIZ_VERSION, quizHash } from './link.ts';
import { TOPIC_IDS } from './topics.ts';

// Links are out in classes. If a change here is meant, raise QUIZ_VERSION along with these values.

function summary(seed: number, number: number): string {
  const { text, prompt, choices, right } = questionOf(seed, TOPIC_IDS, number);
  const labels = choices.map(({ label }, index) => (index === right ? `[${label}]` : label));
  return [text.trim().split('\n').slice(2).join('; '), prompt, labels.join(' | ')].join('\n');
}

test('a link is written as it always was', () => {
  expect(quizHash({ seed: 2024, topics: ['discretion', 'pegs'], length: 10 })).toMatchInlineSnapshot(
    `"#/practice?v=1&seed=2024&topics=discretion,pegs&length=10&check=edcz"`,
  );
});

test('quiz 2024 opens with the same questions', () => {
  expect(TOPIC_IDS.map((_, index) => summary(2024, index + 1)).join('\n\n')).toMatchInlineSnapshot(`
    "quote 57.74 x 57.81; A: sell 500 @ 57.80 discretion 57.76; B: sell 400 @ 57.80 discretion 57.78; C: sell 100 @ 57.80 discretion 57.76; X: buy 1000 @ 57.79
    Whose Discretionary IOC meets X first?
    B | [A] | C

    latency 1ms; quote 46.19 x 46.25; A: buy 300 @ 46.20 discretion 46.24; B: buy 400 @ 46.20; X: sell 200 @ 46.24; C: buy 200 @ 46.24 ioc; wait 1ms
    Who trades with X?
    [Only C for 200] | Only A for 200 | Nobody

    quote 47.49 x 47.53; A: buy 700 @ 47.51 hidden min 300; X: sell 200 @ 47.51 ioc
    How many shares does A trade?
    200 shares | 700 shares | [None] | 300 shares

    quote 58.28 x 58.33; A: buy 700 @ 58.30 show 100; B: buy 300 @ 58.30; X: sell 300 @ 58.30
    Who trades with X?
    Only A for 100 | Only B for 300 | [A for 100, then B for 200] | Only A for 300

    quote 26.47 x 26.52; A: sell 300 @ 26.50; B: sell 100 @ 26.50; modify A size 600
    Who is in line at 26.50 afterwards, from the front?
    A with 300, then B with 100, then A with 300 | [B with 100, then A with 600] | A with 600, then B with 100

    quote 47.50 x 47.55; A: buy 200 peg primary; B: buy 400 @ 47.50; quote 47.50 x 47.56
    Who is in line at 47.50 afterwards, from the front?
    Only B with 400 | [A with 200, then B with 400] | B with 400, then A with 200

    quote IEX 55.49 x 55.56; A: buy 300 @ 55.50 discretion 55.53 route reactive; quote IEX 55.49 x 55.52
    Where does A’s first IOC go?
    There is no IOC | To IEX, priced at 55.53 | [To IEX, priced at 55.52] | To this book, priced at 55.53"
  `);
});

test('so do the questions of every situation', () => {
  const all = [1, 999_999].flatMap((seed) =>
    Array.from({ length: 49 }, (_, index) => summary(seed, index + 1)),
  );
  expect({ version: QUIZ_VERSION, hash: hashOf(all.join('\n')) }).toMatchInlineSnapshot(`
    {
      "hash": 623010611,
      "version": 1,
    }
  `);
});
