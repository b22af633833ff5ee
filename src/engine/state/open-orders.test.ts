import { expect, it } from 'vitest';
import { OpenOrders } from './open-orders.ts';
import { Order } from './order.ts';
import { Random } from '../random.ts';

const orderNamed = (name: string) =>
  new Order({ name, side: 'buy', size: 100, type: 'price-to-comply' }, false);

it.each([6, 3000])('agrees with a Map while %i names come and go', (names) => {
  const random = new Random(names);
  const open = new OpenOrders();
  const expected = new Map<string, Order>();
  for (const adding of [0.9, 0.1, 0.5, 0]) {
    for (let step = 0; step < 6000; step++) {
      const name = `R-${random.below(names)}`;
      const order = expected.get(name);
      expect(open.get(name)).toBe(order);
      if (order && !random.chance(adding)) {
        open.delete(order);
        expected.delete(name);
      } else if (!order && random.chance(adding)) {
        expected.set(name, orderNamed(name));
        open.add(expected.get(name)!);
      }
    }
    expect(open.all().map(({ name }) => name)).toEqual([...expected.keys()]);
  }
});

it('tells apart names with the same hash', () => {
  const open = new OpenOrders();
  const [first, second] = [orderNamed('costarring'), orderNamed('liquid')];
  open.add(first);
  expect(open.get(second.name)).toBeUndefined();
  open.add(second);
  open.delete(first);
  expect(open.get(first.name)).toBeUndefined();
  expect(open.get(second.name)).toBe(second);
});

it('keeps an order when a finished one of the same name is deleted again', () => {
  const open = new OpenOrders();
  const [finished, current] = [orderNamed('A'), orderNamed('A')];
  open.add(finished);
  open.delete(finished);
  open.add(current);
  open.delete(finished);
  expect(open.get('A')).toBe(current);
});
