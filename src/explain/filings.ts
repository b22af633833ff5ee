import type { Edition, Venue } from '../engine/commands.ts';

export interface Filing {
  /** Its public number, such as `SR-Phlx-2021-67`. */
  readonly number: string;
  /** The month of filing, or the year where we know no more. */
  readonly date: string;
  /** What it changed, in a few words. */
  readonly change: string;
  /** Why the exchange said it did so, in our words. */
  readonly purpose: string;
  /** Whether we have not seen this filing, and take it to match PSX's. */
  readonly assumed: boolean;
}

type Entry = Pick<Filing, 'change' | 'purpose'> & Record<Venue, Pick<Filing, 'number' | 'date' | 'assumed'>>;

const FILINGS: Partial<Record<Edition, Entry>> = {
  '2021-07': {
    psx: { number: 'SR-Phlx-2021-40', date: 'July 2021', assumed: false },
    nasdaq: { number: 'SR-NASDAQ-2021-044', date: 'June 2021', assumed: true },
    change: 'Pegs are held, and Trade Now is automatic',
    purpose:
      'Customers would sooner wait a moment for a peg price than resend an order or post at its limit, and Trade Now should clear a lock on every protocol.',
  },
  '2021-10': {
    psx: { number: 'SR-Phlx-2021-67', date: 'October 2021', assumed: false },
    nasdaq: { number: 'SR-NASDAQ-2021-075', date: 'September 2021', assumed: false },
    change: 'Discretion posts first and keeps its place',
    purpose:
      'An order that stays on the book while only the needed shares go out keeps its priority, and can still meet incoming orders.',
  },
  '2024-05': {
    psx: { number: 'SR-Phlx-2024-22', date: 'May 2024', assumed: false },
    nasdaq: { number: 'SR-NASDAQ-2024-014', date: '2024', assumed: true },
    change: 'Trade Now waits out Minimum Quantity, and leaves the post-only types',
    purpose:
      'Trade Now exists to clear locked orders, so a minimum should only delay it; and an order meant to add liquidity has no use for it.',
  },
};

/** The filing that made an edition; null for the first, which no filing of ours made. */
export function filingOf(edition: Edition, venue: Venue): Filing | null {
  const entry = FILINGS[edition];
  return entry ? { ...entry[venue], change: entry.change, purpose: entry.purpose } : null;
}
