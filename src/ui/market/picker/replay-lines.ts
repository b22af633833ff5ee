import { inMarketHours, MARKET_OPEN } from '../../../engine/clock.ts';
import type { Summary } from '../../../market/recorded/summary.ts';
import { MAX_RUN } from '../../../text/limits.ts';
import { printFeedStart } from '../../../scenario/printing/print-feed.ts';
import type { Opening } from '../../../worker/recordings/opening.ts';

/** What to do with a record that starts outside market hours, when pegs are refused (PEG-10). */
export type WayOn = 'open' | 'move' | 'own';

export interface Choices {
  /** Null for all of them. */
  readonly venues: readonly string[] | null;
  /** Null for the best that the record allows. */
  readonly wayOn: WayOn | null;
}

/** The best first. None if the record starts in market hours. */
export function waysOn({ first, toOpen }: Opening): WayOn[] {
  if (first === null || inMarketHours(first)) return [];
  // Half of the longest run is left for the day itself.
  return toOpen !== null && toOpen <= MAX_RUN / 2 ? ['open', 'move', 'own'] : ['move', 'own'];
}

/** A choice that other venues have ruled out gives way to the best. */
export function wayTaken(opening: Opening, chosen: WayOn | null): WayOn {
  const ways = waysOn(opening);
  return ways.find((way) => way === chosen) ?? ways[0] ?? 'own';
}

export function linesOfReplay(summary: Summary, opening: Opening, { venues, wayOn }: Choices): string[] {
  const { file, book, symbol, symbols } = summary;
  const way = wayTaken(opening, wayOn);
  const start = printFeedStart({
    kind: 'replay',
    file,
    book: book ?? undefined,
    symbol: symbols.length > 0 ? (symbol ?? undefined) : undefined,
    venues: venues ?? undefined,
    from: way === 'move' ? MARKET_OPEN : undefined,
  });
  return [start, `advance ${Math.max(opening.formed, way === 'open' ? (opening.toOpen ?? 0) : 0)}`];
}
