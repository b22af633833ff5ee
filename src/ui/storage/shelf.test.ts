import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { drafts } from './drafts.ts';
import { area } from './testing/area.ts';

let time = 0;
const texts = () => drafts.list().map(({ text }) => text);

/** A tab that takes up the latest draft. */
function openTab() {
  const own = area();
  const reload = () => {
    vi.stubGlobal('sessionStorage', own);
    return drafts.resume()?.text ?? '';
  };
  let hold = drafts.hold(reload());
  return {
    reload: () => (hold = drafts.hold(reload())).seen,
    type(text: string) {
      vi.stubGlobal('sessionStorage', own);
      drafts.keep(hold, { text, changed: ++time });
    },
  };
}

beforeEach(() => vi.stubGlobal('localStorage', area()));
afterEach(() => vi.unstubAllGlobals());

test('a draft changes in place, and the next tab takes it up', () => {
  const tab = openTab();
  tab.type('a');
  tab.type('ab');
  expect(texts()).toEqual(['ab']);
  expect(openTab().reload()).toBe('ab');
});

test('two tabs that change one draft each keep their version', () => {
  const left = openTab();
  left.type('a');
  const right = openTab();
  left.type('a left');
  right.type('a right');
  left.type('a left 2');
  right.type('a right 2');
  expect(texts()).toEqual(['a right 2', 'a left 2']);
});

test('in any order of typing and reloading, each tab gets back what it last typed', () => {
  const moves = fc.array(fc.tuple(fc.nat(2), fc.boolean()), { maxLength: 30 });
  fc.assert(
    fc.property(moves, (list) => {
      vi.stubGlobal('localStorage', area());
      openTab().type('first');
      const tabs = [0, 1, 2].map(() => ({ ...openTab(), typed: 'first' }));
      for (const [index, reloads] of list) {
        const tab = tabs[index]!;
        if (reloads) expect(tab.reload()).toBe(tab.typed);
        else tab.type((tab.typed = `text ${time}`));
      }
      for (const tab of tabs) expect(tab.reload()).toBe(tab.typed);
      expect(texts()).toEqual(expect.arrayContaining(tabs.map(({ typed }) => typed)));
    }),
    { seed: 6, numRuns: 100 },
  );
});

test('a draft that is damaged under a tab stays so, and the tab goes on beside it', () => {
  const tab = openTab();
  tab.type('a');
  const [key = ''] = Object.keys(localStorage);
  localStorage.setItem(key, '{"form');
  tab.type('ab');
  expect([localStorage.getItem(key), texts()]).toEqual(['{"form', ['ab']]);
});
