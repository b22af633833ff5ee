import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { atRisk, erase, stored, unreadable, unsaved } from './stored.ts';
import { area } from './testing/area.ts';

const text = (name: string) => stored(name, (value): value is string => typeof value === 'string');
const causes = () => atRisk().map(([name, { cause }]) => `${name} ${cause}`);

beforeEach(() => {
  unsaved.clear();
  unreadable.clear();
  vi.stubGlobal('localStorage', area());
});
afterEach(() => vi.unstubAllGlobals());

test.each([
  ['', null],
  ['{"format":1,"value":"cut', null],
  ['null', null],
  ['"no format"', null],
  ['{"format":1,"value":7}', null],
  ['{"format":2,"value":"later"}', 2],
])('%j is not read, and not written over until it is deleted', (raw, newer) => {
  localStorage.setItem('glassbook:a', raw);
  expect(text('a').write('mine')).toBe(false);
  expect(localStorage.getItem('glassbook:a')).toBe(raw);
  expect(unreadable.get('a')).toEqual({ raw, newer });
  expect(text('a').read()).toBe('mine');
  erase('a');
  expect(localStorage.getItem('glassbook:a')).toBe('{"format":1,"value":"mine"}');
  expect([causes(), unreadable.size]).toEqual([[], 0]);
});

test('what does not fit lasts in the page, and is saved once there is room', () => {
  const room = { characters: 30 };
  vi.stubGlobal('localStorage', area(room));
  const long = 'b'.repeat(40);
  expect([text('a').write('old'), text('a').write(long), text('b').write('b')]).toEqual([true, false, false]);
  expect(causes()).toEqual(['a full', 'b full']);
  expect([text('a').read(), localStorage.getItem('glassbook:a')]).toEqual([
    long,
    '{"format":1,"value":"old"}',
  ]);
  room.characters = Infinity;
  text('b').write('b');
  expect(causes()).toEqual([]);
  expect(localStorage.getItem('glassbook:a')).toContain(long);
});

test('blocked storage is named as such', () => {
  vi.stubGlobal('localStorage', null);
  expect([text('a').read(), text('a').write('mine'), text('a').read()]).toEqual([null, false, 'mine']);
  expect(causes()).toEqual(['a blocked']);
});
