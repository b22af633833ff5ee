import type { AwayQuote, Command, QuoteSide } from '../../engine/commands.ts';
import { DOLLAR, formatPrice, isValidPrice, roundPassively, tickAt, type Price } from '../../engine/price.ts';
import { advance } from '../../engine/side.ts';
import { duration } from '../../explain/words.ts';
import type { OrderRecord } from '../book/order-record.ts';
import type { Market } from '../log/log.ts';
import { rehearse, waitUntil, type Plan } from './plan.ts';

const SPREAD_TICKS = 4;
const ANY_PRICE = (10 * DOLLAR) as Price;

/** PEG-6: quotes that give a held peg a price again. The ones that stood before are tried first. */
export function planRestore(market: Market, order: OrderRecord): Plan | null {
  const asCommands = (quotes: readonly AwayQuote[]): Command[] =>
    quotes.map((quote) => ({ kind: 'quote', quote }));
  const releases = (quotes: readonly AwayQuote[]): boolean => {
    const kinds = rehearse(market, asCommands(quotes)).flatMap((event) =>
      'order' in event && event.order === order.name ? [event.kind] : [],
    );
    return kinds.includes('entered') && !kinds.includes('held') && !kinds.includes('cancelled');
  };
  const quotes = [formerQuotes(market), ...freshQuotes(market, order)].find(releases);
  if (!quotes) return null;
  const priceOf = (side: QuoteSide | null): string => (side ? formatPrice(side.price) : 'nothing');
  const changes = quotes.map(
    (quote) => `${quote.venue} bids ${priceOf(quote.buy)} and offers ${priceOf(quote.sell)}`,
  );
  return {
    id: 'restore-quote',
    label: 'Restore the quote',
    hint: `${changes.join('; ')}, so ${order.name} has a price and enters as new.`,
    commands: asCommands(quotes),
  };
}

function formerQuotes({ book }: Market): AwayQuote[] {
  return [...book.quotes.values()].flatMap((quote) => {
    const former = book.soundQuotes.find((each) => each.venue === quote.venue);
    return former === quote ? [] : [former ?? { venue: quote.venue, buy: null, sell: null }];
  });
}

/** A plain two-sided quote near what is left of the market: from one venue, and failing that from all. */
function freshQuotes({ book }: Market, { spec }: OrderRecord): AwayQuote[][] {
  const spread = (price: Price): number => SPREAD_TICKS * tickAt(price);
  const above = (bid: Price | null): Price[] => (bid === null ? [] : [bid, advance('buy', bid, spread(bid))]);
  const below = (offer: Price | null): Price[] =>
    offer === null ? [] : [advance('sell', offer, spread(offer)), offer];
  const offset = spec.peg?.offset?.amount;
  const pairs = [
    above(book.national('buy')),
    below(book.national('sell')),
    above(book.queues.buy.bestShown()),
    below(book.queues.sell.bestShown()),
    above(typeof spec.limit === 'number' ? spec.limit : null),
    above(advance('buy', ANY_PRICE, typeof offset === 'number' ? offset : 0)),
  ];
  const venues = book.quotes.size > 0 ? [...book.quotes.keys()] : ['AWAY'];
  const sides = pairs.flatMap(([bid, offer]) => {
    if (bid === undefined || offer === undefined) return [];
    const buy = { price: roundPassively('buy', bid), size: 100, hidden: 0 };
    const sell = { price: roundPassively('sell', offer), size: 100, hidden: 0 };
    return isValidPrice(buy.price) && isValidPrice(sell.price) ? [{ buy, sell }] : [];
  });
  return [venues.slice(0, 1), venues].flatMap((group) =>
    sides.map((quote) => group.map((venue) => ({ venue, ...quote }))),
  );
}

/** PEG-6. Null where the hold has no time limit. */
export function planRunOut(market: Market, { name, hold }: OrderRecord): Plan | null {
  if (!hold || hold.until === null) return null;
  return {
    id: 'run-out',
    label: 'Let the hold run out',
    hint: `Moves the clock on by ${duration(hold.until - market.book.time)}, when ${name} is cancelled for want of a price.`,
    commands: [waitUntil(market, hold.until)],
  };
}
