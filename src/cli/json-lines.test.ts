import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonLines } from './json-lines.ts';

const written = (value: unknown) => [...jsonLines(value)].join('\n');

test('writes what JSON.stringify writes', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => void expect(written(value)).toBe(JSON.stringify(value, null, 2))),
    { seed: 1 },
  );
});

test('reads a getter only after the stream before it has ended', () => {
  let count = 0;
  function* numbers(most: number) {
    while (count < most) yield ++count;
  }
  const value = {
    none: numbers(0),
    some: numbers(2),
    absent: undefined,
    get count() {
      return count;
    },
  };
  expect(written(value)).toBe(JSON.stringify({ none: [], some: [1, 2], count: 2 }, null, 2));
});
