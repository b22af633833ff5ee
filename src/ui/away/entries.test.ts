import { expect, it } from 'vitest';
import { DAY, HOUR } from '../../engine/clock.ts';
import { price } from '../../engine/price.ts';
import { readQuotePrice, readQuoteSize, suggestVenue, untilClose } from './entries.ts';

it('reads a quote’s price only on a tick and within bounds', () => {
  expect(readQuotePrice(' $11.03 ')).toEqual({ value: price('11.03') });
  expect(readQuotePrice('11.035')).toEqual({ error: expect.stringContaining('off the tick') });
  expect(readQuotePrice('0')).toEqual({ error: expect.stringContaining('0.0001 to 199999.99') });
  expect(readQuotePrice('soon')).toEqual({ error: expect.stringContaining('not a price') });
});

it('allows no shares only for a hidden size', () => {
  expect(readQuoteSize('0', 0)).toEqual({ value: 0 });
  expect(readQuoteSize('0', 1)).toEqual({ error: 'Use a whole number from 1 to 999,999.' });
  expect(readQuoteSize('1,500', 1)).toEqual({ value: 1500 });
});

it('counts to the next close', () => {
  expect(untilClose(10 * HOUR)).toBe(6 * HOUR);
  expect(untilClose(16 * HOUR)).toBe(DAY);
  expect(untilClose(DAY + 17 * HOUR)).toBe(23 * HOUR);
});

it('suggests a venue that is not in use', () => {
  expect(suggestVenue(['AWAY', 'arca'])).toBe('BATS');
  expect(suggestVenue(['ARCA', 'BATS', 'EDGX', 'IEX', 'NYSE', 'MEMX', 'AWAY1'])).toBe('AWAY2');
});
