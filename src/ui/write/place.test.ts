import { expect, test } from 'vitest';
import { readBook } from '../../scenario/reading/read.ts';
import { placeOf, type Place } from './place.ts';
import { SMALL_LESSON } from './starters.ts';

/** The place of the first line that starts so, with the market's lines alone. */
function at(text: string, start: string): Omit<Place, 'market'> & { market: string[] } {
  const lines = text.split('\n');
  const place = placeOf(
    lines,
    readBook(text).scenarios,
    lines.findIndex((line) => line.startsWith(start)) + 1,
  );
  return { ...place, market: place.market.split('\n').filter((line) => /^(\w+:|rules)/.test(line)) };
}

const A = 'A: buy 500 @ 11.00 discretion 11.03';
const S = 'S: sell 200 @ 11.03';

test('the market is that of the cursor’s scenario, whatever is broken elsewhere', () => {
  const text = `scenario One\n${A}\nbye 100\n${S}\nscenario Two\nrules 2021-06\nB: buy 1 @ 9.00\nC: by`;
  expect(at(text, 'scenario One').market).toEqual([A, S]);
  expect(at(text, 'A:').market).toEqual([A]);
  expect(at(text, 'S:').market).toEqual([A, S]);
  expect(at(text, 'C:').market).toEqual(['rules 2021-06', 'B: buy 1 @ 9.00']);
});

test('a step shows the book that its words are about', () => {
  expect(at(SMALL_LESSON, 'say')).toEqual({ market: [A], attempt: '', points: ['A'] });
  expect(at(SMALL_LESSON, 'ask').market).toEqual([A]);
  expect(at(SMALL_LESSON, '  if').market).toEqual([A, S]);
  expect(at(SMALL_LESSON, 'challenge').attempt).toBe('');
  expect(at(SMALL_LESSON, 'solution').attempt).toBe('buy 100 @ 11.00 discretion 11.04\nT: sell 100 @ 11.04');
});
