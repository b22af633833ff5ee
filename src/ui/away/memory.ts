import type { AwayQuote } from '../../engine/commands.ts';
import { conditionOf, isEmpty, quoteOf, type Market } from './market.ts';

/** What the panel needs in order to put things back. */
export interface Memory {
  /** Each side of each venue, as it last stood. */
  readonly lastSeen: readonly AwayQuote[];
  readonly lastNormal: readonly AwayQuote[];
}

export const NO_MEMORY: Memory = { lastSeen: [], lastNormal: [] };

export function remember(memory: Memory, market: Market): Memory {
  const seen = new Map(memory.lastSeen.map((quote) => [quote.venue, quote]));
  for (const { venue, buy, sell } of market.quotes) {
    const was = quoteOf(memory.lastSeen, venue);
    seen.set(venue, { venue, buy: buy ?? was.buy, sell: sell ?? was.sell });
  }
  const normal = conditionOf(market) === 'normal';
  return {
    lastSeen: [...seen.values()],
    lastNormal: normal ? market.quotes.filter((quote) => !isEmpty(quote)) : memory.lastNormal,
  };
}
