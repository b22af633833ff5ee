import type { AwayQuote, QuoteSide } from '../commands.ts';
import type { Price } from '../price.ts';
import { aggression, better, opposite, reaches, type Side } from '../side.ts';

/** MKT-2: the protected quotes of the other venues. */
export class AwayMarket {
  readonly quotes = new Map<string, AwayQuote>();
  private bid: Price | null = null;
  private offer: Price | null = null;

  best(side: Side): Price | null {
    return side === 'buy' ? this.bid : this.offer;
  }

  set(quote: AwayQuote): void {
    this.quotes.set(quote.venue, quote);
    this.bid = this.offer = null;
    for (const { buy, sell } of this.quotes.values()) {
      if (buy) this.bid = better('buy', this.bid, buy.price);
      if (sell) this.offer = better('sell', this.offer, sell.price);
    }
  }

  /** The contra quotes that an order on `side` could reach: the best price first, then by venue name. */
  within(side: Side, reach: Price): (QuoteSide & { readonly venue: string })[] {
    const byName = (a: string, b: string): number => (a.toUpperCase() < b.toUpperCase() ? -1 : 1);
    return [...this.quotes.values()]
      .flatMap(({ venue, [opposite(side)]: quote }) =>
        quote && reaches(side, reach, quote.price) ? [{ ...quote, venue }] : [],
      )
      .sort((a, b) => aggression(side, a.price) - aggression(side, b.price) || byName(a.venue, b.venue));
  }
}
