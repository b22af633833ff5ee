import { describe, expect, it } from 'vitest';
import { formatPrice, price } from '../../../engine/price.ts';
import { reframe, type Frame } from './frame.ts';

const ROWS = 12;

function framed(last: Frame | null, prices: string[], focus: string[] = []) {
  return reframe(last, { prices: prices.map(price), focus: focus.map(price) }, ROWS);
}

function seen({ rows, first }: Frame) {
  return rows
    .slice(first, first + ROWS)
    .map((row) => (row.kind === 'fold' ? `~${row.ticks}` : formatPrice(row.price)));
}

describe('the rows in view', () => {
  it('gives an empty book a full screen of prices', () => {
    expect(seen(framed(null, []))).toHaveLength(ROWS);
  });

  it('folds a long empty stretch, and says how many ticks it hides', () => {
    expect(seen(framed(null, ['10.00', '11.00'])).join(' ')).toContain(
      '11.00 10.99 10.98 ~95 10.02 10.01 10.00',
    );
  });

  it('folds nothing that fits', () => {
    expect(seen(framed(null, ['10.95', '11.06'])).join()).not.toContain('~');
  });

  it('gives a half cent its own row', () => {
    expect(seen(framed(null, ['11.015'])).join(' ')).toContain('11.02 11.015 11.01');
  });

  it('changes tick at a dollar', () => {
    expect(seen(framed(null, ['1.01', '0.9998'])).join(' ')).toContain('1.01 1.00 0.9999 0.9998');
  });

  it('stops at the lowest and highest prices', () => {
    expect(seen(framed(null, ['0.0001'])).at(-1)).toBe('0.0001');
    expect(seen(framed(null, ['199999.99']))[0]).toBe('199999.99');
  });

  it('stays put while everything is in view', () => {
    const first = framed(null, ['10.98', '11.05']);
    expect(seen(framed(first, ['10.97', '11.00', '11.02']))).toEqual(seen(first));
  });

  it('follows the focus when the book is too tall', () => {
    const prices = Array.from({ length: 60 }, (_, cents) => `11.${cents + 10}`);
    const low = framed(null, prices, ['11.12']);
    expect(seen(low)).toContain('11.12');
    expect(seen(framed(low, prices, ['11.60', '11.12']))).toContain('11.60');
  });
});
