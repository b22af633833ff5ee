import { describe, expect, it } from 'vitest';
import { formatPrice } from '../../../engine/price.ts';
import { WHOLE_UP_TO } from '../../../timeline/book/view.ts';
import { BOTH_SIDES, opened } from '../../../timeline/testing/timelines.ts';
import type { Session } from '../../session/types.ts';
import { tableOf } from './table.ts';

function linesOf(text: string, view: Session['view'] = 'exchange'): string[] {
  return tableOf(opened(text).snapshot().book, view).map(
    ({ side, price, name, size, notes }) =>
      `${side} ${price === null ? 'none' : formatPrice(price)} ${name} ${size}: ${notes}`,
  );
}

it('reads from the highest price down, with the away quotes in their places', () => {
  const text = 'quote 10.98 x 11.05\nA: buy 100 @ 10.97\nB: buy 200 @ 10.99\nS: sell 300 @ 11.06';
  expect(linesOf(text)).toEqual([
    'sell 11.06 S 300: place 1, shown',
    'sell 11.05 AWAY 100: away quote',
    'buy 10.99 B 200: place 1, shown',
    'buy 10.98 AWAY 100: away quote',
    'buy 10.97 A 100: place 1, shown',
  ]);
});

describe.each(BOTH_SIDES)('on the %s side', (_, sided) => {
  const queue = sided('H: buy 200 @ 11.00 hidden\nA: buy 500 @ 11.00 discretion 11.03');

  it('lists a queue from its head', () => {
    expect(linesOf(queue)).toEqual(
      ['buy 11.00 A 500: place 1, shown, range to 11.03', 'buy 11.00 H 200: place 2, hidden'].map(sided),
    );
  });

  it('keeps secrets out of the public view', () => {
    expect(linesOf(queue, 'public')).toEqual([sided('buy 11.00 A 500: place 1, shown')]);
  });

  it('lists an IOC in flight apart from the shares that stay', () => {
    const text = sided('latency 1ms\nA: buy 500 @ 11.00 discretion 11.03\nS: sell 200 @ 11.03');
    expect(linesOf(text)).toContain(sided('buy 11.03 A’s IOC 200: in flight'));
    expect(linesOf(text)).toContain(sided('buy 11.00 A 300: place 1, shown, range to 11.03'));
  });

  it('lists a held peg with no price', () => {
    const text = sided('quote 10.98 x 11.04\nP: buy 100 peg midpoint\nquote 11.05 x 11.04');
    expect(linesOf(text).at(-1)).toBe(sided('buy none P 100: held, off the book'));
  });

  it('counts every share of a queue that is cut short', { timeout: 30_000 }, () => {
    const text = sided(
      Array.from({ length: WHOLE_UP_TO + 1 }, (_, n) => `O${n}: buy 100 @ 11.00`).join('\n'),
    );
    const rows = tableOf(opened(text).snapshot().book, 'exchange');
    expect(rows.at(-1)?.notes).toBe('further back in line');
    expect(rows.reduce((total, row) => total + row.size, 0)).toBe(100 * (WHOLE_UP_TO + 1));
  });
});
