import type {
  Blocked,
  CancelReason,
  EntryCause,
  Held,
  Posted,
  RejectReason,
} from '../../../engine/events.ts';
import { formatPrice } from '../../../engine/price.ts';
import { ranksAhead } from './bookTokens.ts';
import { orderIn } from './publicBook.ts';
import type { Shot } from './shot.ts';
import { formatShares, ordinal } from './text.ts';

// The few words that fit beside a chip. The narration has the full sentence.

export const REASONS: Record<CancelReason | RejectReason, string> = {
  user: 'by its owner',
  ioc: 'IOC, not filled at once',
  invalid: 'invalid',
  protocol: 'not on this protocol',
  'market-hours': 'outside market hours',
  'no-peg-price': 'no peg price',
  'sub-dollar': '$1.00 or less',
  'hold-expired': 'its hold ran out',
  'midpoint-moved': 'the midpoint moved',
  collar: 'beyond its collar',
  runaway: 'entered too often',
};

/** REC-3 */
export const DISPLACED = 'you got its trade\nit still loses the shares';

export const LACKS: Record<Held['lack'], string> = {
  'no-bid': 'no bid to follow',
  'no-offer': 'no offer to follow',
  crossed: 'the NBBO is crossed',
  'out-of-bounds': 'no valid peg price',
};

export const CAUSES: Record<EntryCause, string> = {
  arrival: 'arriving',
  peg: 'its peg moved',
  follow: 'follows the away quote',
  release: 'its hold ended',
  modify: 'modified',
  're-entry': 're-entry',
  resume: 'stood aside',
  return: 'back from its IOC',
  react: 'leaves to route',
};

export function obstacleWords({ obstacle }: Blocked): string {
  switch (obstacle.kind) {
    case 'trade-through':
      return `away quote ${formatPrice(obstacle.away)} is better`;
    case 'locked':
      return `locked at ${formatPrice(obstacle.lockPrice)}`;
    case 'contra-minimum':
    case 'own-minimum':
      return `needs ${formatShares(obstacle.minimum)}, only ${formatShares(obstacle.available)}`;
    case 'post-only':
      return 'post-only';
    case 'collar':
      return `collar ${formatPrice(obstacle.collar)}`;
    case 'unseen':
      return 'hidden, so not seen';
  }
}

/** Its place in line, and for an order that was there before, the place that it gave up. */
export function placeWords(posted: Posted, { book, before }: Shot): string {
  const side = orderIn(book, posted.order)?.spec.side ?? 'buy';
  const parts = book.levels[side].find((level) => level.price === posted.ranked)?.parts ?? [];
  const index = parts.findIndex((part) => part.order === posted.order);
  const now = index < 0 ? 'far back' : ordinal(index + 1);
  if (posted.cause === 'arrival') return `${now} in line`;
  if (posted.cause === 'resume') return `${now} in line, same timestamp`;
  const was = orderIn(before, posted.order);
  if (posted.cause === 'return' && was?.timestamp === null) return `posts only now\n${now} in line`;
  if (index < 0 || was?.ranked !== posted.ranked || was.timestamp === null)
    return `${now} in line\nnew timestamp`;

  const wereAhead = parts.filter((part) => {
    const shown = !part.reserve && orderIn(book, part.order)?.shown === posted.ranked;
    return part.order !== posted.order && !ranksAhead(was, shown, part.timestamp);
  }).length;
  return `${wereAhead === index ? 'still' : `was ${ordinal(wereAhead + 1)}, now`} ${now}\nnew timestamp`;
}
