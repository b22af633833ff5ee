import { expect, it } from 'vitest';
import { checkScenario } from './check.ts';
import { readBook } from './reading/read.ts';

const REPLAY = 'replay example\nadvance 3\n';

it("checks an expectation about a market's own order", () => {
  const failures = (line: string): string[] =>
    checkScenario(readBook(REPLAY + line).scenarios[0]!).map(({ message }) => message);
  expect(failures('expect r-1 resting 300 @ 10.00')).toEqual([]);
  expect(failures('expect queue buy 10.00 R-3 R-1')).toEqual([
    expect.stringContaining('the queue is R-1 R-3'),
  ]);
});

it.each([
  `${REPLAY}cancel R-1`,
  `${REPLAY}modify R-1 size 100`,
  `${REPLAY}expect R-1 filled`,
  'expect queue buy 10.00 R-1',
])('refuses the name anywhere else: %j', (text) => {
  expect(readBook(text).problems).toMatchObject([{ message: expect.stringContaining('"R-1"') as string }]);
});
