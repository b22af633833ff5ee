import { afterEach, expect, test, vi } from 'vitest';
import { area } from '../storage/testing/area.ts';
import { advance, finish, interrupted, placeIn, reach, type Way } from './progress.ts';

afterEach(() => vi.unstubAllGlobals());

const way = (step: number, ...answers: [number, number][]): Way => ({ step, answers, solved: [] });

test('two tabs in one lesson keep their own steps, and neither erases what the other answered', () => {
  vi.stubGlobal('localStorage', area());
  const [ahead, behind] = [area(), area()];
  vi.stubGlobal('sessionStorage', behind);
  advance('a', way(0));
  vi.stubGlobal('sessionStorage', ahead);
  advance('a', { ...way(5, [3, 1]), solved: [5] });
  finish('a');
  vi.stubGlobal('sessionStorage', behind);
  advance('a', way(1, [1, 0]));
  expect(placeIn('a')).toEqual({ ...way(1, [3, 1], [1, 0]), solved: [5], done: true });
  vi.stubGlobal('sessionStorage', ahead);
  expect([interrupted('a')?.step, interrupted('b')]).toEqual([5, null]);
});

test('answers go when the lesson is restarted, and from the step that a link names', () => {
  vi.stubGlobal('localStorage', area());
  vi.stubGlobal('sessionStorage', area());
  advance('a', way(4, [1, 0], [3, 1]));
  reach('a', 3);
  expect([placeIn('a'), interrupted('a')]).toEqual([{ ...way(3, [1, 0]), done: false }, null]);
  advance('a', way(3, [1, 0]));
  advance('a', way(0));
  expect(placeIn('a').answers).toEqual([]);
});
