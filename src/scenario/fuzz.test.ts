import { expect, test } from 'vitest';
import { fuzzLinks, fuzzScenarios } from './testing/fuzz.ts';

test.each([
  ['scenario', fuzzScenarios],
  ['link', fuzzLinks],
])('a damaged %s gives a result or a clear error', async (_, fuzz) => {
  const { accepted, refused } = await fuzz(1, 400);
  expect(Math.min(accepted, refused)).toBeGreaterThan(20);
});
