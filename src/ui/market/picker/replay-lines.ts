import { formatDuration, MARKET_CLOSE, MARKET_OPEN } from '../../../engine/clock.ts';
import type { Summary } from '../../../market/recorded/summary.ts';
import { MAX_RUN } from '../../../scenario/limits.ts';
import { printFeedStart } from '../../../scenario/print-feed.ts';
import type { Opening } from '../../../worker/recordings/opening.ts';

/** What to do with a record that starts outside market hours, when pegs are refused (PEG-10). */
export type WayOn = 'open' | 'move' | 'own';

export interface Choices {
  /** Null for all of them. */
  readonly venues: readonly string[] | null;
  readonly wayOn: WayOn;
}

/** The best first. None if the record starts in market hours. */
export function waysOn({ first }: Pick<Summary, 'first'>, { beforeOpen, reachesOpen }: Opening): WayOn[] {
  if (first === null || (first >= MARKET_OPEN && first < MARKET_CLOSE)) return [];
  // Half of the longest run is left for the day itself.
  return first < MARKET_OPEN && reachesOpen && beforeOpen <= MAX_RUN / 2
    ? ['open', 'move', 'own']
    : ['move', 'own'];
}

export function linesOfReplay(summary: Summary, opening: Opening, { venues, wayOn }: Choices): string[] {
  const { file, book, symbol, symbols, first } = summary;
  const start = printFeedStart({
    kind: 'replay',
    file,
    book: book ?? undefined,
    symbol: symbols.length > 0 ? (symbol ?? undefined) : undefined,
    venues: venues ?? undefined,
    from: wayOn === 'move' ? MARKET_OPEN : undefined,
  });
  return [
    start,
    wayOn === 'open' ? `wait ${formatDuration(MARKET_OPEN - (first ?? 0))}` : `advance ${opening.formed}`,
  ];
}
