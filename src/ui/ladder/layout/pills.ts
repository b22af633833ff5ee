import { groups, sum } from 'd3-array';
import { slimFace, type Face, type Slot } from './queue.ts';
import { formatShares, shorten, textWidth } from './text.ts';
import type { Token } from './token.ts';

/** The least that a row's chips need: one count. */
const LEAST_QUEUE = 48;
/** Pills that are squeezed any more than this hide each other's words. */
const MOST_SQUEEZE = 0.85;

export const placeOf = ({ side, price }: Token): string => `${side} ${price}`;

/** The venues at one price become one pill, apart from one that is in the news. */
export function pooled(quotes: readonly Token[], named: readonly string[]): Token[] {
  return groups(quotes, placeOf).flatMap(([place, all]) => {
    const others = all.filter((quote) => !named.includes(quote.name) && !quote.taken);
    const [first] = others;
    if (!first || others.length < 2) return all;
    const pool: Token = {
      ...first,
      key: `venues ${place}`,
      name: `${others.length} away`,
      size: sum(others, (quote) => quote.size),
      tags: [],
      count: others.length,
      description: others.map((quote) => quote.description).join(', '),
    };
    return [pool, ...all.filter((quote) => !others.includes(quote))];
  });
}

/** Pills fill from the outer edge, and are pooled once they would take more than their `share` of the lane. */
export function pillSlots(
  quotes: readonly Token[],
  lane: number,
  share: number,
  named: readonly string[],
): Slot[] {
  const faces = quotes.map((token): Face => {
    if (token.slim) return slimFace(token, 'wide');
    const title = shorten(token.name, 6);
    const amount = [formatShares(token.size), ...token.tags].join(' ');
    const width = Math.max(
      quotes.length > 1 ? 44 : 56,
      textWidth(title, 11) + 12,
      textWidth(amount, 11) + 14,
    );
    return { density: 'narrow', title, amount, tagLine: '', width };
  });
  const widthOf = (some: readonly Face[]): number => sum(some, (face) => face.width + 2);
  // Two venues at one price are common, so both stay whole even in a narrow lane.
  const room = Math.max(lane * share, Math.min(widthOf(faces.slice(0, 2)), lane - LEAST_QUEUE));
  const squeeze = Math.min(1, room / widthOf(faces));
  const fewer =
    squeeze < MOST_SQUEEZE && quotes.length > 2 && !quotes[0]?.slim ? pooled(quotes, named) : quotes;
  if (fewer.length < quotes.length) return pillSlots(fewer, lane, share, named);
  let taken = 0;
  return quotes.map((token, index) => {
    const face = faces[index] as Face;
    const offset = lane - taken - face.width;
    taken += (face.width + 2) * squeeze;
    return { token, face, offset, line: 0 };
  });
}
