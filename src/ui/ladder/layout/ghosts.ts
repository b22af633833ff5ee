import { isValidPrice } from '../../../engine/price.ts';
import { bookTokens, isFinished, tokenOf } from './bookTokens.ts';
import { orderIn } from './publicBook.ts';
import type { Shot } from './shot.ts';
import { iocKey, orderKey, type Token } from './token.ts';

function ghostOf(token: Token, ending: string): Token {
  const look = token.look === 'ioc' ? 'ioc-ghost' : 'ghost';
  // A countdown, or word of shares in flight, is no longer true.
  const tags = token.size === 0 ? [ending.toUpperCase()] : token.look === 'held' ? [] : token.tags;
  return {
    ...token,
    look,
    tags,
    main: false,
    count: 0,
    countdown: undefined,
    description: `${token.name}: ${ending}`,
  };
}

/** The book's tokens, with a ghost wherever something finished in this beat. */
export function tokensOf({ book, before, lead, events, actors, view }: Shot): Token[] {
  const tokens = bookTokens(book);
  if (lead === null || view === 'public') return tokens;
  const earlier = bookTokens(before);
  const has = (key: string): boolean => tokens.some((token) => token.key === key);
  const haunt = (was: Token, ending: string): void => {
    const behind = new Set(earlier.slice(earlier.indexOf(was) + 1).map((token) => token.key));
    const index = tokens.findIndex((token) => token.price === was.price && behind.has(token.key));
    tokens.splice(index < 0 ? tokens.length : index, 0, ghostOf(was, ending));
  };
  for (const order of actors.map((name) => orderIn(book, name))) {
    if (!order || !isFinished(order)) continue;
    const was = earlier.find((token) => token.key === orderKey(order.name));
    if (was) haunt(was, order.status);
    else if (!orderIn(before, order.name) && lead.kind !== 'ignored' && order.ranked === null) {
      const { limit, size } = order.spec;
      const price = order.price ?? (limit !== undefined && isValidPrice(limit) ? limit : null);
      tokens.push(tokenOf(order, order.status, { look: 'ghost', size, price, main: false }));
    }
  }
  for (const event of events) {
    if (event.kind !== 'trade' || event.ioc === null) continue;
    const key = iocKey(event.taker, event.how === 'routed' ? event.ioc : null);
    const was = earlier.find((token) => token.key === key);
    if (was && !has(key)) haunt(was, 'its IOC is done');
  }
  return tokens;
}
