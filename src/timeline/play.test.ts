import { expect, test } from 'vitest';
import { scenarioOf } from '../scenario/testing/books.ts';
import { RebuiltBook } from './book/rebuilt-book.ts';
import { playScenario, tellScenario } from './play.ts';

test('a long telling forgets finished orders, but none that a later line names', () => {
  const start = 'A: buy 1 @ 10\nB: sell 1 @ 10\n';
  const scenario = scenarioOf(`${start}${'buy 0 @ 1\n'.repeat(20_000)}cancel A`);
  const book = new RebuiltBook(scenario.settings);
  const last = [...tellScenario(scenario, book, 20_000)].at(-1);
  expect(last?.narration).toEqual(playScenario(scenarioOf(`${start}cancel A`)).beats.at(-1)?.narration);
  expect(book.order('A')).toMatchObject({ filled: 1 });
  expect(book.order('B')).toBeUndefined();
});
