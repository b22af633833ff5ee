import { expect, it } from 'vitest';
import { routeOf } from './routes.ts';

it.each(['', '#', '#/', '#/sandbox', '#/sandbox/', '#/Sandbox?x=1'])('%j opens the sandbox', (hash) => {
  expect(routeOf(hash)?.path).toBe('sandbox');
});

it.each(['#/nowhere', '#/constructor'])('%j names no view', (hash) => {
  expect(routeOf(hash)).toBeNull();
});
