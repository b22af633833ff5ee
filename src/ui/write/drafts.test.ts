import { expect, test } from 'vitest';
import { Drafts, isDraftList, type Draft } from './drafts.ts';

function browser(room = Infinity): { tab: () => Drafts; texts: () => string[] } {
  let value: readonly Draft[] = [];
  const write = (next: readonly Draft[]): boolean => {
    const fits = next.every(({ text }) => text.length <= room);
    if (fits) value = next;
    return fits;
  };
  return { tab: () => new Drafts({ read: () => value, write }), texts: () => value.map(({ text }) => text) };
}

test('a draft changes in place, and stays when another is started', () => {
  const { tab, texts } = browser();
  const drafts = tab();
  const first = drafts.hold('a');
  drafts.keep(first, 'a');
  drafts.keep(first, 'ab');
  drafts.keep(drafts.hold('x'), 'x');
  expect(texts()).toEqual(['x', 'ab']);
  drafts.keep(drafts.hold('ab'), 'ab');
  expect(texts()).toEqual(['ab', 'x']);
});

test('two tabs that change one draft each keep their version', () => {
  const { tab, texts } = browser();
  const [left, right] = [tab(), tab()];
  const mine = left.hold('a');
  left.keep(mine, 'a');
  const theirs = right.hold('a');
  left.keep(mine, 'a left');
  right.keep(theirs, 'a right');
  left.keep(mine, 'a left 2');
  right.keep(theirs, 'a right 2');
  expect(texts()).toEqual(['a right 2', 'a left 2']);
});

test('a draft that does not fit says so, and is the same draft once it does', () => {
  const { tab, texts } = browser(3);
  const drafts = tab();
  const hold = drafts.hold('a');
  expect(['a', 'abcd', 'ab'].map((text) => drafts.keep(hold, text))).toEqual([true, false, true]);
  expect(texts()).toEqual(['ab']);
});

test('damaged storage is not taken for drafts', () => {
  expect([[null], [{ id: 'a' }], {}].map(isDraftList)).toEqual([false, false, false]);
});
