import { expect, it } from 'vitest';
import { findMentions } from './mentions.ts';

const marked = (text: string, ...names: string[]) =>
  findMentions(text, names)
    .map((span) => (span.named ? `[${span.text}]` : span.text))
    .join('');

it('marks whole names only, and keeps every other character', () => {
  expect(marked("B's bid beats B2, Bob and b. <B>", 'B')).toBe("[B's] bid beats B2, Bob and b. <[B]>");
});

it('tells the order A from the article', () => {
  expect(marked('A seller hits A. A keeps its place. A cross is rare.', 'A')).toBe(
    'A seller hits [A]. [A] keeps its place. A cross is rare.',
  );
  expect(marked('A is first. A, at 10.00, waits. A can take.', 'A')).toBe(
    '[A] is first. [A], at 10.00, waits. [A] can take.',
  );
});
