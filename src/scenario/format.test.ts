import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkBook } from './check-book.ts';
import { withFormatLine } from './format.ts';
import { printBook } from './printing/print.ts';
import { readLesson } from './reading/read-lesson.ts';
import { readBook } from './reading/read.ts';
import { scenariosOf } from './testing/books.ts';
import { FORMAT } from './vocabulary.ts';

// A new format adds its samples beside the old ones. The sample of a link is in link.test.ts.
const sample = (kind: string, format: number) =>
  readFileSync(new URL(`formats/${kind}-${format}.book`, import.meta.url), 'utf8');

describe.each(Array.from({ length: FORMAT }, (_, index) => index + 1))('format %i', (format) => {
  test.each(['scenario', 'lesson'])('a %s still opens, holds, and saves in the latest format', (kind) => {
    expect(checkBook(sample(kind, format))).toEqual([]);
    const saved = printBook(scenariosOf(sample(kind, format)));
    expect(saved.split('\n')[0]).toBe(`format ${FORMAT}`);
    expect(checkBook(saved)).toEqual([]);
  });
});

test('format 1 keeps its defaults and its steps', () => {
  expect(scenariosOf(sample('scenario', 1)).slice(0, 2)).toMatchObject([
    { settings: { edition: '2024-05', venue: 'psx', start: 36_000_000_000, seed: 1 } },
    { settings: { edition: '2021-06', venue: 'nasdaq', start: 34_199_000_000, seed: 7 } },
  ]);
  const steps = readLesson(sample('lesson', 1)).lesson?.steps;
  expect(steps?.map(({ kind }) => kind)).toEqual(['say', 'ask', 'challenge']);
});

test.each(['format 12', '# a remark\nFORMAT 12 with more', '\uFEFFformat 12\nwords to come'])(
  'a newer format is refused by name, and nothing else is said: %j',
  (text) => {
    expect(readBook(text).problems.map(({ message }) => message)).toEqual([
      `This file is in format 12, and Glassbook reads format ${FORMAT}. Open it with a newer Glassbook.`,
    ]);
  },
);

test('a text gets its format line once', () => {
  const saved = withFormatLine('format: buy 1 @ 1\n');
  expect(saved).toBe(`format ${FORMAT}\nformat: buy 1 @ 1\n`);
  expect(withFormatLine(saved)).toBe(saved);
  expect(withFormatLine('# mine\nFormat 12')).toBe('# mine\nFormat 12');
});
