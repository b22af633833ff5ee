import { setAwaitedCollars } from './collar.ts';
import type { AwayQuote } from './commands.ts';
import type { Market } from './state/market.ts';
import type { RuleId } from './rules.ts';

/** MKT-2: replaces one venue's quote. */
export function setQuote(market: Market, quote: AwayQuote, afterFill: boolean): void {
  const { away } = market;
  const previous = away.quotes.get(quote.venue) ?? null;
  const bid = away.best('buy');
  const offer = away.best('sell');
  const nbb = market.nbbo('buy');
  const nbo = market.nbbo('sell');
  away.set(quote);
  const moved = away.best('buy') !== bid || away.best('sell') !== offer;
  if (moved) market.pricesStale = market.stirred = true;

  // This book's shown prices can hold the NBBO still while the away quote moves.
  const heldStill = moved && market.nbbo('buy') === nbb && market.nbbo('sell') === nbo;
  const rule: RuleId = afterFill ? 'ROUTE-3' : heldStill ? 'MKT-3' : 'MKT-2';
  market.emit({ kind: 'quote', rule, standing: 'modelled', quote, previous, afterFill });
  setAwaitedCollars(market);
}
