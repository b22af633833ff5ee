import { expect, it } from 'vitest';
import { price } from '../../engine/price.ts';
import type { OrderView } from '../../timeline/snapshot.ts';
import { readModification } from './modification.ts';

const order = {
  name: 'A',
  spec: { limit: price('11.00') },
  onBook: 300,
  offBook: 0,
  inFlight: 0,
} as OrderView;

it.each([
  ['300', '11', null],
  ['200', '11.00', 'modify A size 200'],
  ['300', '11.01', 'modify A price 11.01'],
  ['1,000', '10.99', 'modify A size 1000 price 10.99'],
])('names only what changes in %s at %s', (size, limit, line) => {
  expect(readModification(order, { size, limit })).toEqual({ line });
});

it('names the field that cannot be read', () => {
  expect(readModification(order, { size: 'half', limit: '11' }).error?.field).toBe('size');
  expect(readModification(order, { size: '300', limit: '' }).error?.field).toBe('limit');
});
