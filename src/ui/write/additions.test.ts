import { expect, test } from 'vitest';
import { checkBook } from '../../scenario/check-book.ts';
import { readLesson } from '../../scenario/reading/read-lesson.ts';
import { draftParts } from '../../timeline/drafting/draft.ts';
import { marketUpTo, subjectOf, withPart } from './additions.ts';
import { SMALL_LESSON } from './starters.ts';
import type { Part } from './templates.ts';

const PARTS = ['step', 'prediction', 'challenge'] as const;
const BARE =
  'lesson Bare\nA: buy 100 @ 11.00\nB: buy 100 @ 11.00\nS: sell 100 @ 11.00\nexpect A filled\ncancel B\n';

function add(part: Part, text: string, at: number): string | null {
  const lines = text.split('\n');
  const subject = subjectOf(part, lines, at);
  const drafted = subject !== null && draftParts(marketUpTo(lines, subject) ?? '');
  return (drafted && withPart(part, lines, subject, drafted)?.lines.join('\n')) || null;
}

const kindsIn = (text: string | null): string[] =>
  readLesson(text ?? '').lesson?.steps.map(({ kind }) => kind) ?? [];

test.each(PARTS)('a drafted %s leaves a lesson sound, wherever the cursor is', (part) => {
  const results = [SMALL_LESSON, BARE].flatMap((text) =>
    text.split('\n').flatMap((_, at) => add(part, text, at) ?? []),
  );
  expect(results.length).toBeGreaterThan(3);
  for (const result of results) expect(checkBook(result), result).toEqual([]);
});

test('a command typed under the last challenge becomes a step of its own', () => {
  const text = `${SMALL_LESSON}U: sell 100 @ 11.00\n`;
  const result = add('prediction', text, text.split('\n').length - 1);
  expect(result).toContain('right U sells 100 to A at 11.00.');
  expect(result).toContain('expect A resting 200 @ 11.00');
  expect(checkBook(result ?? '')).toEqual([]);
});

test('the commands after the one that is asked about get a step of their own', () => {
  expect(kindsIn(add('prediction', BARE, 3))).toEqual(['ask', 'say']);
});

test('a command that cannot be read is not drafted from', () => {
  expect(add('step', 'lesson Typo\nA: buy 100 @ 11.00\nB: buy 100 @ 11.00 hiden', 2)).toBeNull();
});
