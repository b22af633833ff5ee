import { least } from 'd3-array';
import type { EngineEvent } from '../../../engine/events.ts';
import { isUsers } from '../../../engine/ownership.ts';
import { inPriceBounds, type Price } from '../../../engine/price.ts';
import { SIDES } from '../../../engine/side.ts';
import type { Interest } from './frame.ts';
import { onward } from './geometry.ts';
import { tokensOf } from './ghosts.ts';
import { marketTokens } from './marketTokens.ts';
import { orderIn } from './publicBook.ts';
import type { Shot } from './shot.ts';
import type { Token } from './token.ts';

/** Who is in a shot, and who must stay in sight, the most important first. */
export interface Cast {
  readonly shot: Shot;
  readonly tokens: readonly Token[];
  readonly pinned: readonly string[];
}

function venueOf(event: EngineEvent): string | null {
  if (event.kind === 'quote') return event.quote.venue;
  if (event.kind === 'ioc-generated' || event.kind === 'ioc-returned') return event.venue;
  return event.kind === 'trade' && event.how === 'routed' ? event.maker : null;
}

export function castOf(shot: Shot, pointed: readonly string[]): Cast {
  const { actors, book } = shot;
  const flying = book.iocs.map((ioc) => ioc.order);
  const venues = shot.events.flatMap((event) => venueOf(event) ?? []);
  if (shot.market) {
    const own = Object.keys(book.orders).filter(isUsers);
    const named = [...new Set([...own, ...actors.slice(0, 2), ...pointed, ...actors.slice(2, 4)])];
    return { shot, tokens: marketTokens(tokensOf(shot), [...named, ...venues]), pinned: named };
  }
  const pinned = new Set([...actors.slice(0, 2), ...pointed, ...actors, ...flying, ...venues]);
  return { shot, tokens: tokensOf(shot), pinned: [...pinned] };
}

/** The prices that a cast needs rows for, with the focus on the `names`. */
export function interestOf({ shot, tokens }: Cast, names: readonly string[]): Interest {
  const { book, events } = shot;
  const isPrice = (price: Price | null | undefined): price is Price =>
    typeof price === 'number' && inPriceBounds(price);
  const pricesOf = (token: Token): (Price | null | undefined)[] => [
    token.price,
    token.main && token.price !== null ? orderIn(book, token.name)?.rangeEnd : null,
  ];
  // With nobody to follow, a short ladder would settle on an away quote, and show no order at all.
  const isQuiet = events.length === 0 && !tokens.some((token) => names.includes(token.name));
  const leaders = (isQuiet ? SIDES : []).flatMap((side) => {
    const resting = tokens.filter((token) => token.side === side && token.inLine);
    return least(resting, (token) => onward(side) * (token.price ?? 0)) ?? [];
  });
  const focus = [
    ...events.flatMap((event) => (event.kind === 'trade' || event.kind === 'print' ? [event.price] : [])),
    ...names.flatMap((name) =>
      tokens.filter((token) => token.name === name && token.look !== 'quote').flatMap(pricesOf),
    ),
    ...events.flatMap((event) =>
      event.kind === 'quote'
        ? SIDES.filter((side) => event.quote[side]?.price !== event.previous?.[side]?.price).map(
            (side) => event.quote[side]?.price,
          )
        : [],
    ),
    ...leaders.map((token) => token.price),
    ...leaders.flatMap(pricesOf),
    ...SIDES.map((side) => book.nbbo[side]),
  ].filter(isPrice);
  return { focus, prices: [...focus, ...tokens.flatMap(pricesOf).filter(isPrice)] };
}
