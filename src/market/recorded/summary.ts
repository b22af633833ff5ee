import type { Micros } from '../../engine/clock.ts';

export const FORMAT_NAMES = { quotes: 'Quotes CSV', lobster: 'LOBSTER', itch: 'ITCH 5.0' } as const;
export type Format = keyof typeof FORMAT_NAMES;

export interface SymbolCount {
  readonly symbol: string;
  /** Its rows or messages. */
  readonly count: number;
}

export interface VenueCount {
  readonly venue: string;
  readonly count: number;
}

/** What some files are. */
export interface Survey {
  readonly format: Format;
  /** The names of the file of events, and of LOBSTER's book file. */
  readonly file: string;
  readonly book: string | null;
  /** The busiest first. Empty if the file names none, as in LOBSTER. */
  readonly symbols: readonly SymbolCount[];
  /** Of a file of quotes, the busiest first. */
  readonly venues: readonly VenueCount[];
}

/** Where the book file disagrees with the messages. */
export interface Mismatch {
  /** Counts messages from 1. */
  readonly row: number;
  readonly message: string;
}

/** What was read, as plain data. */
export interface Summary extends Survey {
  readonly symbol: string | null;
  readonly label: string;
  /** The rows or messages of the whole file. */
  readonly rows: number;
  /** The commands that the replay sends, and the times of the first and last by New York's clock. */
  readonly events: number;
  readonly first: Micros | null;
  readonly last: Micros | null;
  readonly counts: Readonly<Record<'adds' | 'cancels' | 'executions' | 'prints' | 'quotes', number>>;
  /** After how many of its quotes the NBBO is crossed. */
  readonly crossed: number;
  /** Cancels and executions of orders that the file never added. */
  readonly unknownOrders: number;
  /** Rows compared with the book file, how many of them disagree, and the first few that do. */
  readonly rowsChecked: number;
  readonly mismatchCount: number;
  readonly mismatches: readonly Mismatch[];
  /** What was assumed or left out, in sentences for the user. */
  readonly notes: readonly string[];
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
