import { Decimal } from 'decimal.js';
import { describe, expect, it } from 'vitest';
import { formatDuration, formatTime, HOUR } from './clock.ts';
import { averagePrice, collarFrom } from './money.ts';
import { formatPrice, midpointOf, price, readPrice, tickAhead, tickBehind } from './price.ts';
import { Random } from './random.ts';

describe('prices', () => {
  it.each(['0.0001', '0.00015', '0.29', '1.00', '1.13', '11.015', '199999.99'])(
    'reads and prints %s exactly',
    (text) => {
      expect(Number.isInteger(price(text))).toBe(true);
      expect(formatPrice(price(text))).toBe(text);
    },
  );

  it('keeps as text what no integer holds', () => {
    expect(readPrice('10.000001')).toBe('10.000001');
    expect(readPrice('1e3')).toBeNull();
  });

  it('reads and prints any decimal as decimal.js does', () => {
    const Exact = Decimal.clone({ precision: 40 });
    const random = Random.seeded(1);
    const digits = (most: number): string =>
      Array.from({ length: random.below(most) }, () => (random.chance(0.3) ? 0 : random.below(10))).join('');
    for (let round = 0; round < 5_000; round++) {
      const text = `${random.chance(0.2) ? '-' : ''}${digits(13)}${random.chance(0.8) ? `.${digits(9)}` : ''}`;
      if (!/\d/.test(text)) continue;
      const dollars = new Exact(text);
      if (dollars.decimalPlaces() > 5 || dollars.abs().gte(1e10)) {
        expect(readPrice(text)).toBe(dollars.toFixed());
      } else {
        expect(price(text)).toBe(dollars.times(100_000).toNumber() || 0);
        expect(formatPrice(price(text))).toBe(dollars.toFixed(Math.max(2, dollars.decimalPlaces())));
      }
    }
  });

  it('changes tick at a dollar', () => {
    expect(formatPrice(tickBehind('buy', price('1.00')))).toBe('0.9999');
    expect(formatPrice(tickBehind('sell', price('0.9999')))).toBe('1.00');
    expect(formatPrice(tickAhead('buy', price('1.00')))).toBe('1.01');
    expect(formatPrice(tickAhead('sell', price('10.005')))).toBe('10.00');
  });

  it('has no midpoint in a crossed or one-sided market', () => {
    expect(midpointOf(price('0.0001'), price('0.0002'))).toBe(price('0.00015'));
    expect(midpointOf(price('10.01'), price('10.00'))).toBeNull();
    expect(midpointOf(null, price('10.00'))).toBeNull();
  });

  it('sets the collar at the greater of 25 cents and 5%', () => {
    expect(formatPrice(collarFrom('buy', price('2.00')))).toBe('2.25');
    expect(formatPrice(collarFrom('sell', price('10.01')))).toBe('9.5095');
  });

  it('averages without losing digits', () => {
    const fills = [price('199999.99'), price('199999.98')].map((each) => ({ size: 999_999, price: each }));
    expect(formatPrice(averagePrice(fills))).toBe('199999.985');
  });
});

it('prints times, wrapping at midnight, and durations', () => {
  expect(formatTime(34 * HOUR + 2_000)).toBe('10:00:00.002');
  expect(formatTime(1)).toBe('00:00:00.000001');
  expect([0, 1_500, 2_000, 90_000_000, HOUR].map(formatDuration)).toEqual([
    '0ms',
    '1500us',
    '2ms',
    '90s',
    '1h',
  ]);
});
