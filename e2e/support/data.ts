import type { Page } from '@playwright/test';
import { SECOND, type Micros } from '../../src/engine/clock.ts';
import type { Side } from '../../src/engine/side.ts';
import type { OrderEvent } from '../../src/market/recorded/events.ts';

/** Drops files on the page together. */
export async function drop(page: Page, files: Record<string, string | Uint8Array>): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]] as const),
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

/**
 * A made-up record. After its second event the book is 10.00 by 10.05. Then `side` improves by a cent, a second order
 * joins at that price, and both are executed.
 */
export function shortRecord(side: Side, start: Micros): OrderEvent[] {
  const better = side === 'buy' ? 100_100 : 100_400;
  const events = [
    { kind: 'add', id: 1, side: 'buy', price: 100_000 },
    { kind: 'add', id: 2, side: 'sell', price: 100_500 },
    { kind: 'add', id: 3, side, price: better },
    { kind: 'add', id: 4, side, price: better },
    { kind: 'execution', id: 3, side, price: better },
    { kind: 'execution', id: 4, side, price: better },
  ] as const;
  return events.map((event, index) => ({ ...event, size: 100, time: start + index * SECOND }));
}

/** Venue X goes stale, and crosses the others. */
export const QUOTES = `time,venue,bid,offer
10:00:00,N,10.00,10.05
10:00:01,P,9.99,10.06
10:00:02,X,9.98,10.01
10:00:03,N,10.02,10.05
10:00:04,P,10.02,10.06
`;
