import type { Recording } from './recording.ts';

/** Counts the quotes after which the best bid of all the venues is above their best offer. */
export class CrossingCount {
  quotes = 0;
  crossed = 0;
  private readonly latest = new Map<string, { bid: number; ask: number }>();

  /** 0 is a missing side. */
  add(venue: string, bid: number, ask: number): void {
    this.latest.set(venue, { bid, ask: ask || Infinity });
    let [bestBid, bestAsk] = [0, Infinity];
    for (const quote of this.latest.values()) {
      bestBid = Math.max(bestBid, quote.bid);
      bestAsk = Math.min(bestAsk, quote.ask);
    }
    this.quotes++;
    if (bestBid > bestAsk) this.crossed++;
  }
}

/** How many quotes these venues sent, and after how many the NBBO of just these venues is crossed. */
export function crossing(
  recording: Recording,
  venues?: readonly string[],
): { quotes: number; crossed: number } {
  const chosen = venues && new Set(venues.map((venue) => venue.toUpperCase()));
  const count = new CrossingCount();
  for (let index = 0; index < recording.length; index++) {
    const command = recording.commandAt(index);
    if (command.kind !== 'quote') continue;
    const { venue, buy, sell } = command.quote;
    if (!chosen || chosen.has(venue)) count.add(venue, buy?.price ?? 0, sell?.price ?? 0);
  }
  return { quotes: count.quotes, crossed: count.crossed };
}
