import type { AwayQuote, QuoteSide } from '../../engine/commands.ts';
import { inPriceBounds, price, tickAhead, type Price } from '../../engine/price.ts';
import { better, capped, opposite, SIDES, type Side } from '../../engine/side.ts';
import { DEFAULT_QUOTE_SIZE } from '../../scenario/vocabulary.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';

export const QUOTE_LABEL: Readonly<Record<Side, string>> = { buy: 'Bid', sell: 'Offer' };

/** Where a market starts when there is no price to go by. */
const OPENING: Readonly<Record<Side, Price>> = { buy: price('11.00'), sell: price('11.05') };

/** What makes up the NBBO: the away quotes, and the best prices that this book shows. */
export interface Market {
  readonly quotes: readonly AwayQuote[];
  readonly shown: Readonly<Record<Side, Price | null>>;
}

export type Condition = 'normal' | 'locked' | 'crossed' | 'incomplete';

export function marketOf({ nextQuotes, nextShown }: Snapshot): Market {
  return { quotes: nextQuotes, shown: nextShown };
}

/** MKT-3 */
export function bestOf(market: Market, side: Side): Price | null {
  return market.quotes.reduce(
    (best, quote) => better(side, best, quote[side]?.price ?? null),
    market.shown[side],
  );
}

export function conditionOf(market: Market): Condition {
  const bid = bestOf(market, 'buy');
  const offer = bestOf(market, 'sell');
  if (bid === null || offer === null) return 'incomplete';
  if (bid === offer) return 'locked';
  return bid > offer ? 'crossed' : 'normal';
}

export function quoteOf(quotes: readonly AwayQuote[], venue: string): AwayQuote {
  return quotes.find((quote) => quote.venue === venue) ?? { venue, buy: null, sell: null };
}

export function isEmpty(quote: AwayQuote): boolean {
  return SIDES.every((side) => quote[side] === null);
}

/** The quote with one side at a new price. Its sizes stay. */
export function pricedAt(quote: AwayQuote, side: Side, to: Price): AwayQuote {
  const next: QuoteSide = { size: DEFAULT_QUOTE_SIZE, hidden: 0, ...quote[side], price: to };
  return { ...quote, [side]: next };
}

/** The quote with one side drawn back to `limit`, if it lies beyond. */
export function keptWithin(quote: AwayQuote, side: Side, limit: Price): AwayQuote {
  const now = quote[side];
  return now ? pricedAt(quote, side, capped(side, now.price, limit)) : quote;
}

/** Some ticks in the aggressive direction, or back if negative, stopping at the bounds of MKT-1. */
export function ticksFrom(side: Side, from: Price, ticks: number): Price {
  let at = from;
  for (let taken = 0; taken < Math.abs(ticks); taken++) {
    const next = tickAhead(ticks > 0 ? side : opposite(side), at);
    if (inPriceBounds(next)) at = next;
  }
  return at;
}

/** The best price on a side, or a fair guess where it has none. */
export function nearPrice(best: Readonly<Record<Side, Price | null>>, side: Side): Price {
  const far = best[opposite(side)];
  return best[side] ?? (far === null ? OPENING[side] : ticksFrom(side, far, -5));
}
