import type { AwayQuote, QuoteSide } from '../../engine/commands.ts';
import type { Price } from '../../engine/price.ts';
import { capped, opposite, reaches, SIDES, type Side } from '../../engine/side.ts';
import {
  bestOf,
  conditionOf,
  keptWithin,
  nearPrice,
  pricedAt,
  quoteOf,
  ticksFrom,
  type Market,
} from './market.ts';

/** Works out which away quotes to replace, and with what. */
export type Move = (market: Market) => readonly AwayQuote[];

const up = (from: Price): Price => ticksFrom('buy', from, 1);
const down = (from: Price): Price => ticksFrom('buy', from, -1);

function near(market: Market, side: Side): Price {
  return nearPrice({ buy: bestOf(market, 'buy'), sell: bestOf(market, 'sell') }, side);
}

/** A tick up or down. If one side is at a bound neither moves, so that a step never squeezes the spread shut. */
export function step(venue: string, sides: readonly Side[], by: 1 | -1): Move {
  return ({ quotes }) => {
    let quote = quoteOf(quotes, venue);
    for (const side of sides) {
      const from = quote[side]?.price;
      if (from === undefined) continue;
      const to = ticksFrom('buy', from, by);
      if (to === from) return [];
      quote = pricedAt(quote, side, to);
    }
    return [quote];
  };
}

export function setPrice(venue: string, side: Side, to: Price): Move {
  return ({ quotes }) => [pricedAt(quoteOf(quotes, venue), side, to)];
}

export function resize(venue: string, side: Side, sizes: Partial<Omit<QuoteSide, 'price'>>): Move {
  return ({ quotes }) => {
    const quote = quoteOf(quotes, venue);
    return quote[side] ? [{ ...quote, [side]: { ...quote[side], ...sizes } }] : [];
  };
}

export function pull(venue: string, sides: readonly Side[]): Move {
  return ({ quotes }) => [
    sides.reduce((quote, side) => ({ ...quote, [side]: null }), quoteOf(quotes, venue)),
  ];
}

/** Fills in missing sides: as they last stood if that still leaves a spread, or else at the NBBO. */
export function restore(venue: string, sides: readonly Side[], lastSeen: readonly AwayQuote[]): Move {
  return (market) => [
    sides.reduce(
      (quote, side) => {
        if (quote[side]) return quote;
        const was = quoteOf(lastSeen, venue)[side];
        const now = { ...market, quotes: [...market.quotes, quote] };
        const far = bestOf(now, opposite(side));
        const fits = was && (far === null || !reaches(side, was.price, far));
        return pricedAt({ ...quote, [side]: was }, side, fits ? was.price : near(now, side));
      },
      quoteOf(market.quotes, venue),
    ),
  ];
}

/** The NBBO's offer, or this book's shown bid if that stands above it: no away quote can move this book's prices. */
function meetingPrice(market: Market): Price {
  return capped('sell', near(market, 'sell'), market.shown.buy);
}

function quoting(market: Market, venue: string, bid: Price, offer: Price): AwayQuote {
  return pricedAt(pricedAt(quoteOf(market.quotes, venue), 'buy', bid), 'sell', offer);
}

function othersWithin(market: Market, venue: string, bid: Price, offer: Price): AwayQuote[] {
  return market.quotes
    .filter((quote) => quote.venue !== venue)
    .map((quote) => keptWithin(keptWithin(quote, 'buy', bid), 'sell', offer));
}

/** The venue quotes both sides of the lock, so it holds even if orders here then trade or re-price. */
export function lock(venue: string): Move {
  return (market) => {
    const at = meetingPrice(market);
    return [...othersWithin(market, venue, at, at), quoting(market, venue, at, at)];
  };
}

export function cross(venue: string): Move {
  return (market) => {
    const bid = up(meetingPrice(market));
    return [quoting(market, venue, bid, down(bid))];
  };
}

/** Back to the quotes of the last normal market if they still make one, or else to a spread of one tick. */
export function normalise(venue: string, lastNormal: readonly AwayQuote[]): Move {
  return (market) => {
    const restored = market.quotes.map((now) => lastNormal.find((was) => was.venue === now.venue) ?? now);
    if (conditionOf({ ...market, quotes: restored }) === 'normal') return restored;
    const bid = capped('sell', down(near(market, 'sell')), market.shown.buy);
    return [...othersWithin(market, venue, bid, up(bid)), quoting(market, venue, bid, up(bid))];
  };
}

/** The quotes that a move really changes. */
export function changesOf(move: Move, market: Market): AwayQuote[] {
  return move(market).filter((next) => {
    const now = quoteOf(market.quotes, next.venue);
    return SIDES.some((side) =>
      (['price', 'size', 'hidden'] as const).some((part) => now[side]?.[part] !== next[side]?.[part]),
    );
  });
}
