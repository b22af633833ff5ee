import { expect, it } from 'vitest';
import { Random } from './random.ts';

it('never changes, so that saved scenarios replay alike', () => {
  const firstDraws = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => Random.seeded(seed).below(1000));
  expect(firstDraws).toEqual([546, 855, 265, 774, 219, 186, 899, 717]);
});
