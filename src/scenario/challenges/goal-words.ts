import { formatPrice, type TypedPrice } from '../../engine/price.ts';
import type { Expectation, StatusExpectation } from '../statements.ts';
import type { Goal } from '../teaching.ts';

export const QUOTE_WORD = { buy: 'bid', sell: 'offer' } as const;
export const RESTING_WORD = { buy: 'bid', sell: 'offered' } as const;
export const CONTRA_WORD = { buy: 'from', sell: 'to' } as const;

const STATUS: Record<StatusExpectation['status'], string> = {
  held: 'is held',
  filled: 'is filled',
  'in-flight': 'is in flight',
  cancelled: 'is cancelled',
  rejected: 'is rejected',
};

export function shares(size: number): string {
  return `${size.toLocaleString('en-US')} ${size === 1 ? 'share' : 'shares'}`;
}

function clauses(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}

const priceOr = (price: TypedPrice | null, none: string): string =>
  price === null ? none : formatPrice(price);

/** A sentence with no full stop, which serves for what is wanted and for what is so. */
export function factInWords(it: Expectation): string {
  const amount = 'size' in it ? `${shares(it.size)} at ${formatPrice(it.price)}` : '';
  switch (it.kind) {
    case 'trade':
      return clauses(
        `${it.buyer} buys ${amount} from ${it.seller}`,
        it.taker && `with ${it.taker} as the taker`,
      );
    case 'ioc':
      return `${it.order} sends an IOC for ${amount}${it.venue ? ` to ${it.venue}` : ''}${it.iso ? ', marked ISO' : ''}`;
    case 'none':
      return it.of === 'trade' ? 'Nothing trades' : 'No IOC is generated';
    case 'resting':
      return clauses(
        `${it.order} rests with ${amount}`,
        it.shown !== undefined && (it.shown === null ? 'hidden' : `shown at ${formatPrice(it.shown)}`),
        it.rangeEnd !== undefined &&
          (it.rangeEnd === null ? 'with no range' : `with a range to ${formatPrice(it.rangeEnd)}`),
      );
    case 'status':
      return `${it.order} ${STATUS[it.status]}${it.reason ? ` (${it.reason})` : ''}`;
    case 'queue':
      return it.orders.length === 0
        ? `No ${QUOTE_WORD[it.side]} rests at ${formatPrice(it.price)}`
        : `The queue of ${QUOTE_WORD[it.side]}s at ${formatPrice(it.price)} is ${it.orders.join(', then ')}`;
    case 'nbbo':
      return `The NBBO is ${priceOr(it.buy, 'no bid')} × ${priceOr(it.sell, 'no offer')}`;
  }
}

function sentence(goal: Goal): string {
  switch (goal.kind) {
    case 'traded': {
      const { side, size, limit, role, contra } = goal;
      const party = contra ? ` ${CONTRA_WORD[side]} ${contra}` : '';
      const price =
        limit === undefined ? '' : ` at ${formatPrice(limit)} or ${side === 'buy' ? 'less' : 'more'}`;
      return clauses(
        `${side === 'buy' ? 'Buy' : 'Sell'} ${shares(size)}${party}${price}`,
        role && `as the ${role}`,
      );
    }
    case 'nothing-traded':
      return 'Trade nothing';
    case 'rests':
      return clauses(
        `End with ${shares(goal.size)} ${RESTING_WORD[goal.side]} at ${formatPrice(goal.price)}`,
        goal.first && 'first in line',
      );
    case 'shows-price':
      return `Never show ${goal.side === 'buy' ? 'a bid above' : 'an offer below'} ${formatPrice(goal.limit)}`;
    case 'shows-size':
      return goal.size === 0 ? 'Never show any shares' : `Never show more than ${shares(goal.size)}`;
    case 'keeps-place':
      return 'Keep your place in line';
    case 'outcome':
      return factInWords(goal.expectation);
  }
}

/** What the learner is asked to do. */
export function goalInWords(goal: Goal): string {
  return `${sentence(goal)}.`;
}
