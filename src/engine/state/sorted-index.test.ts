import { expect, it } from 'vitest';
import { Random } from '../random.ts';
import { SortedIndex } from './sorted-index.ts';

it('walks its keys from the highest down, through many splits and removals', () => {
  const random = new Random(1);
  const index = new SortedIndex((key) => key);
  const keys = new Set<number>();
  for (const adding of [0.9, 0.1, 0, 0.6]) {
    for (let step = 0; step < 8000; step++) {
      const key = random.below(1500) - 700;
      expect(index.find(key)?.value).toBe(keys.has(key) ? key : undefined);
      if (random.chance(adding)) keys.add(index.findOrAdd(key).value);
      else if (keys.delete(key)) index.remove(index.find(key));
    }
    const walked = [];
    for (let rung = index.top; rung; rung = rung.next) walked.push(rung.key);
    expect(walked).toEqual([...keys].sort((a, b) => b - a));
  }
});
