import { expect, test } from 'vitest';
import { checkBook } from '../../scenario/check-book.ts';
import { BLANK_SCENARIO, SMALL_LESSON } from './starters.ts';
import { templateOf } from './templates.ts';

test.each([BLANK_SCENARIO, SMALL_LESSON])('starter %# is sound', (text) =>
  expect(checkBook(text)).toEqual([]),
);

test.each(['step', 'prediction', 'challenge'] as const)('a lesson stays sound when a %s is added', (part) => {
  const added = templateOf(part, 'B', '10.99').replace(/\$\{(.*?)\}/g, '$1');
  expect(checkBook(`${SMALL_LESSON}\n${added}`)).toEqual([]);
});
