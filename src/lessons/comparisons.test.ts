import { describe, expect, it } from 'vitest';
import { CHANGES } from '../engine/editions.ts';
import { filingOf } from '../explain/filings.ts';
import { Comparison } from '../timeline/compare/comparison.ts';
import { COMPARISONS } from './comparisons.ts';

/** The cause of each parting, then every order that ends differently: before the filing, and after. */
const EXPECTED: Record<string, readonly string[]> = {
  'sized-ioc': [
    'OLD-3, OLD-4',
    'A: 200 11.02 First at 11.00 > 500 11.008 Filled',
    'B: 300 11.00 Filled > 0 - First at 11.00',
  ],
  'posting-first': [
    'OLD-3',
    'A: 0 - First at 11.00 > 300 11.00 Filled',
    'B: 300 11.00 Filled > 0 - First at 11.00',
  ],
  'price-time': [
    'OLD-3, OLD-5',
    'A: 100 11.02 Filled > 0 - First at 11.00',
    'B: 0 - First at 11.00 > 100 11.02 Filled',
  ],
  'routable-race': [
    'OLD-6',
    'A: 0 - First at 11.00 > 100 11.02 Filled',
    'Q: 100 11.02 Filled > 0 - Cancelled (IOC)',
  ],
  'routing-more': ['OLD-6', 'A: 100 11.02 First at 11.00 > 500 11.02 Filled'],
  'pegged-range-hidden': [
    'OLD-7',
    'A: 0 - First at 11.00 > 200 11.02 Filled',
    'H: 0 - First at 11.02 > 200 11.02 Filled',
  ],
  'pegged-range-passive': [
    'OLD-7',
    'A: 0 - First at 11.00 > 200 11.02 Filled',
    'S: 0 - First at 11.02 > 200 11.02 Filled',
  ],
  'peg-held': [
    'OLD-8',
    'A: 0 - Rejected (No peg price) > 100 10.00 Filled',
    'S: 0 - Cancelled (IOC) > 100 10.00 Filled',
  ],
  'peg-at-limit': [
    'OLD-8',
    'A: 100 10.03 Filled > 100 10.00 Filled',
    'S: 100 10.03 Filled > 0 - Cancelled (IOC)',
    'T: 0 - Cancelled (IOC) > 100 10.00 Filled',
  ],
  'trade-now-on-ouch': [
    'OLD-10',
    'H: 0 - First at 10.15 > 100 10.15 Filled',
    'S: 100 10.15 Filled > 0 - Cancelled (IOC)',
  ],
  'midpoint-sets-off-trade-now': [
    'OLD-9',
    'H: 0 - First at 11.03 > 100 11.03 Filled',
    'M: 0 - First at 11.03 > 100 11.03 Filled',
  ],
  'who-takes-the-lock': [
    'OLD-9',
    'T: 0 - Cancelled (IOC) > 100 11.03 Filled',
    'U: 100 11.03 Filled > 0 - Cancelled (IOC)',
  ],
  'own-minimum': [
    'OLD-1',
    'O1: 0 - First at 10.00 > 100 10.00 Filled',
    'O2: 0 - First at 10.00 > 200 10.00 Filled',
    'O3: 0 - Second at 10.00 > 100 10.00 Filled',
  ],
  'contra-minimum': [
    'OLD-1',
    'O1: 200 10.00 First at 10.00 > 300 10.00 Filled',
    'O2: 0 - First at 10.00 > 100 10.00 Filled',
  ],
  'post-only-never-takes': [
    'OLD-2',
    'S: 100 11.03 Filled > 0 - First at 11.03',
    'T: 0 - Cancelled (IOC) > 100 11.03 Filled',
  ],
};

describe('the ready-made comparisons', () => {
  it.each(COMPARISONS)('$id parts by $rule, with the stated outcomes', (ready) => {
    const { title, partings, orders } = new Comparison().open(ready);
    const causes = partings.map((parting) => parting.causes.map(({ rule }) => rule).join('+'));
    const rows = orders
      .filter(({ different }) => different.length > 0)
      .map(({ name, outcomes }) => {
        const sides = outcomes.map((each) => `${each.filled} ${each.averagePrice ?? '-'} ${each.place}`);
        return `${name}: ${sides.join(' > ')}`;
      });
    expect([causes.join(', '), ...rows]).toEqual(EXPECTED[ready.id]);
    expect(causes.at(-1)).toBe(ready.rule);
    expect(partings.at(-1)?.causes[0]?.sentence).toContain(ready.filing);
    expect(filingOf(ready.editions[1], 'psx')?.number).toBe(ready.filing);
    expect(title).toBe(ready.title);
  });

  it('cover every change between editions', () => {
    expect(new Set(COMPARISONS.map(({ rule }) => rule))).toEqual(
      new Set(Object.values(CHANGES).map(({ rule }) => rule)),
    );
  });
});
