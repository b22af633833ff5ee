import { isValidPrice } from '../../../engine/price.ts';
import { bookTokens, isFinished, tokenOf } from './bookTokens.ts';
import { orderIn } from './publicBook.ts';
import type { Shot } from './shot.ts';
import { partiesOf } from './story.ts';
import { orderKey, withKey, type Token } from './token.ts';

function ghostOf(token: Token, ending: string): Token {
  if (token.look === 'quote') return { ...token, taken: true, count: 0 };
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
    partOf: undefined,
    description: `${token.name}: ${ending}`,
  };
}

/** The book's tokens, with a ghost wherever something finished in this beat. */
export function tokensOf({ book, before, lead, events, actors, view }: Shot): Token[] {
  const tokens = bookTokens(book);
  if (lead === null || view === 'public') return tokens;
  // An order that was off the book all along waits at its own price for its shares.
  if (lead.kind === 'ioc-returned' && before.iocs.some((ioc) => ioc.id === lead.ioc && ioc.orderOffBook)) {
    const index = tokens.findIndex(
      (token) => token.key === orderKey(lead.order) && token.look === 'entering',
    );
    const chip = tokens[index];
    if (chip) tokens[index] = { ...chip, price: orderIn(book, lead.order)?.price ?? chip.price };
  }
  const earlier = bookTokens(before);
  const has = (key: string): boolean => tokens.some((token) => token.key === key);
  const haunt = (was: Token, ending: string): void => {
    const behind = new Set(earlier.slice(earlier.indexOf(was) + 1).map((token) => token.key));
    const index = tokens.findIndex((token) => token.price === was.price && behind.has(token.key));
    tokens.splice(index < 0 ? tokens.length : index, 0, ghostOf(was, ending));
  };
  for (const order of actors.map((name) => orderIn(book, name))) {
    if (!order || !isFinished(order)) continue;
    const was = withKey(earlier, orderKey(order.name));
    if (was) haunt(was, order.status);
    else if (!orderIn(before, order.name) && lead.kind !== 'ignored' && order.ranked === null) {
      const { limit, size } = order.spec;
      const price = order.price ?? (limit !== undefined && isValidPrice(limit) ? limit : null);
      tokens.push(tokenOf(order, order.status, { look: 'ghost', size, price, main: false }));
    }
  }
  for (const event of events) {
    if (event.kind !== 'trade') continue;
    const parties = partiesOf(event);
    const [taker, maker] = [withKey(earlier, parties.taker), withKey(earlier, parties.maker)];
    if (taker && event.ioc !== null && !has(taker.key)) haunt(taker, 'its IOC is done');
    if (maker && !has(maker.key)) haunt(maker, 'this part is filled');
  }
  return tokens;
}
