import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HOUR } from '../engine/clock.ts';
import { checkBook } from '../scenario/check-book.ts';
import * as limits from './limits.ts';
import { printBook } from '../scenario/printing/print.ts';
import { readBook } from '../scenario/reading/read.ts';
import { scenariosOf } from '../scenario/testing/books.ts';

const UNITS: Record<string, number> = {
  '': 1,
  characters: 1,
  hours: HOUR,
  kB: 1024,
  MB: 1024 ** 2,
  GB: 1024 ** 3,
};

test('docs/limits.md states every limit, as the code has it', () => {
  const page = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
  const stated = [...page.matchAll(/\| ([\d,]+) ?(\w*) +\| `(\w+)` +\|/g)].map(([, amount, unit, name]) => [
    name,
    Number(amount!.replaceAll(',', '')) * UNITS[unit!]!,
  ]);
  const coded = Object.entries(limits).filter(([, value]) => typeof value === 'number');
  expect(stated.sort()).toEqual(coded.sort());
});

describe('at a limit a text reads, and past it the limit is named', () => {
  const lines = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join('\n');
  const padding = `${' '.repeat(50_000)}\n`.repeat(120);

  test.each<[string, number, (size: number) => string]>([
    ['5 MB', limits.MAX_FILE_BYTES, (size) => padding.slice(0, size)],
    ['400,000 lines', limits.MAX_LINES, (size) => '#\n\n'.repeat(size)],
    ['100,000 characters', limits.MAX_LINE, (size) => 'buy 1 @ 1 #'.padEnd(size, 'x')],
    ['64 characters', limits.MAX_NAME, (size) => `${'N'.repeat(size)}: buy 1 @ 1`],
    ['500 characters', limits.MAX_PATH, (size) => `replay ${'f'.repeat(size)}`],
    ['40 characters', limits.MAX_NUMBER, (size) => `buy 1 @ ${'1'.repeat(size)}`],
    ['100000h', limits.MAX_DURATION / HOUR, (size) => `wait ${size}h`],
    ['64 venues', limits.MAX_VENUES, (size) => lines(size, (index) => `quote V${index} 1 x 2`)],
    ['200 steps', limits.MAX_STEPS, (size) => `lesson L\n${lines(size, () => 'say Hello')}`],
    ['5,000 lines', limits.MAX_LESSON_LINES, (size) => `lesson L\nsay Hello\n${lines(size - 2, () => '#')}`],
    ['3,000,000 commands', limits.MAX_RUN, (size) => `market calm\nadvance ${size}`],
  ])('%s', (name, limit, textOf) => {
    expect(readBook(textOf(limit)).problems).toEqual([]);
    const { problems } = readBook(textOf(limit + 1));
    expect(problems).toMatchObject([{ message: expect.stringContaining(name) }]);
    expect(problems[0]!.message.length).toBeLessThan(120);
  });
});

test.each([`buy ${'9'.repeat(40)} @ 1`, `buy -${'9'.repeat(39)} @ 1`, `buy 1 @ .${'1'.repeat(39)}`])(
  'a number that would be saved longer than the limit is refused: %s',
  (line) => {
    expect(readBook(line).problems).toMatchObject([{ message: expect.stringContaining('40 characters') }]);
    expect(readBook(printBook(scenariosOf(line.replace(/(\d)\1/, '$1')))).problems).toEqual([]);
  },
);

test.each([
  ['then advance 5001\nsolution buy 1 @ 1', 'more than 5,000 commands, the most in a lesson'],
  ['then buy 1 @ 1\nsolution wait 1h', 'more than 5,000 commands, the most in a lesson'],
])('a challenge’s own moves count toward its run: %j', (moves, cause) => {
  expect(checkBook(`lesson L\nmarket calm\nchallenge Buy.\ngoal bought 1\n${moves}`)).toEqual([
    { line: 3, message: expect.stringContaining(cause), pastLimit: true },
  ]);
});
