import { expect, it } from 'vitest';
import { stepFor } from './keys.ts';

const bare = { altKey: false, shiftKey: false, ctrlKey: false, metaKey: false };

it.each([
  [{ key: 'ArrowUp', shiftKey: true }, ['buy', 'sell'], 1],
  [{ key: 'ArrowDown', altKey: true }, ['buy'], -1],
  [{ key: 'ArrowUp', altKey: true, shiftKey: true }, ['sell'], 1],
])('%j steps %j by %i', (press, sides, by) => {
  expect(stepFor({ ...bare, ...press })).toEqual({ sides, by });
});

it.each([
  { key: 'ArrowUp' },
  { key: 'ArrowLeft', shiftKey: true },
  { key: 'ArrowUp', shiftKey: true, metaKey: true },
])('leaves %j alone', (press) => expect(stepFor({ ...bare, ...press })).toBeNull());
