import { expect, it } from 'vitest';
import type { Entry } from '../../timeline/snapshot.ts';
import { foldRun } from './rows.ts';

function listed(position: number, longRun: { from: number; to: number } | null) {
  const all = Array.from({ length: position }, (_, index) => ({ beat: index + 1 }) as Entry);
  const { entries, fold } = foldRun({ entries: all, position, longRun });
  return { beats: entries.map(({ beat }) => beat), fold };
}

it('keeps the first and latest beats of a long run, and what came before it', () => {
  expect(listed(40, { from: 3, to: 900 })).toEqual({
    beats: [1, 2, 3, 4, 5, 38, 39, 40],
    fold: { from: 6, to: 37 },
  });
});

it('folds nothing early in a run, or outside one', () => {
  expect(listed(8, { from: 3, to: 900 })).toEqual({ beats: [1, 2, 3, 4, 5, 6, 7, 8], fold: null });
  expect(listed(40, null).beats).toHaveLength(40);
});
