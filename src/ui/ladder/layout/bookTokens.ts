import { formatDuration } from '../../../engine/clock.ts';
import { formatPrice, inPriceBounds, tickAhead, type Price } from '../../../engine/price.ts';
import { SIDES, type Side } from '../../../engine/side.ts';
import { SIDE_WORDS } from '../../../explain/words.ts';
import type { BookView, IocView, LevelView, OrderView } from '../../../timeline/snapshot.ts';
import { orderIn } from './publicBook.ts';

import { formatShares, ordinal, shorten } from './text.ts';
import { iocKey, orderKey, partKey, quoteKey, reserveKey, shownKey, type Token } from './token.ts';

export function isFinished({ status }: OrderView): boolean {
  return status === 'filled' || status === 'cancelled' || status === 'rejected';
}

function tagsOf({ spec, tradeNow, ioc }: OrderView): string[] {
  return [
    spec.type === 'post-only' && 'POST',
    spec.type === 'midpoint-post-only' && 'MID POST',
    spec.peg && { primary: 'PEG', market: 'MKT PEG', midpoint: 'MID' }[spec.peg.to],
    tradeNow && 'NOW',
    spec.minimum && `MIN ${formatShares(spec.minimum.size)}`,
    spec.route && `ROUTE ${spec.route.toUpperCase()}`,
    spec.iso ? 'ISO' : ioc && 'IOC',
  ].filter((tag) => typeof tag === 'string');
}

export function tokenOf(
  order: OrderView,
  state: string,
  own: Pick<Token, 'look' | 'size' | 'price'> & Partial<Token>,
): Token {
  const { name, spec } = order;
  const description = `${name}: ${spec.side} ${formatShares(own.size)}, ${state}`;
  const base = { key: orderKey(name), side: spec.side, name, inLine: false, main: true };
  const further = own.main === false && (own.look === 'shown' || own.look === 'hidden');
  return {
    ...base,
    ...(further && { partOf: name }),
    count: own.main === false ? 0 : 1,
    tags: tagsOf(order),
    description,
    ...own,
  };
}

function queueTokens(book: BookView, { parts, price }: LevelView): Token[] {
  const seen = new Set<string>();
  let rank = 0;
  return parts.flatMap((part) => {
    rank += 1 + (part.skipped?.count ?? 0);
    const order = orderIn(book, part.order);
    if (!order) return [];
    const main = !seen.has(order.name);
    seen.add(order.name);
    const hidden = part.reserve || order.shown !== price;
    const range = order.rangeEnd === null ? '' : `, range to ${formatPrice(order.rangeEnd)}`;
    const state = `${ordinal(rank)} in line at ${formatPrice(price)}${part.reserve ? ', in reserve' : hidden ? ', hidden' : ''}${range}`;
    const first = part.timestamp === order.timestamp;
    const ownKey = first ? orderKey(order.name) : partKey(order.name, part.timestamp);
    return tokenOf(order, state, {
      look: hidden ? 'hidden' : 'shown',
      size: part.size,
      price,
      inLine: true,
      main,
      ...(part.skipped && { skipped: part.skipped }),
      key: part.reserve ? reserveKey(order.name) : ownKey,
      tags: [...(part.reserve ? ['RESERVE'] : []), ...(main ? tagsOf(order) : [])],
    });
  });
}

function iocToken(ioc: IocView): Token {
  const to = ioc.venue === null ? '' : ` to ${ioc.venue}`;
  return {
    key: iocKey(ioc.order, ioc.venue === null ? null : ioc.id),
    look: 'ioc',
    side: ioc.side,
    name: ioc.order,
    size: ioc.size,
    tags: [...(ioc.venue === null ? [] : [`TO ${shorten(ioc.venue, 6)}`]), ...(ioc.iso ? ['ISO'] : [])],
    ...(ioc.venue !== null && { venue: ioc.venue }),
    price: ioc.price,
    inLine: false,
    main: false,
    count: 1,
    description: `${ioc.order}’s IOC${to}: ${ioc.side} ${formatShares(ioc.size)} at ${formatPrice(ioc.price)}, in flight`,
  };
}

/** The row next to an order's own, inside its range, where it meets its returning shares. */
function meetingRow({ spec, ranked, price }: OrderView): Price | null {
  const own = ranked ?? price;
  return own !== null && inPriceBounds(tickAhead(spec.side, own)) ? tickAhead(spec.side, own) : own;
}

function heldToken(
  book: BookView,
  order: OrderView,
  { since, until }: NonNullable<OrderView['hold']>,
): Token {
  const left = until === null ? 'no time limit' : `${formatDuration(Math.max(0, until - book.time))} left`;
  const countdown = until === null || until === since ? 1 : Math.max(0, until - book.time) / (until - since);
  return tokenOf(order, `held, ${left}`, {
    look: 'held',
    size: order.offBook,
    price: null,
    tags: [left],
    countdown,
  });
}

/** Whatever an open order has outside its queue. */
function looseTokens(book: BookView, order: OrderView): Token[] {
  const { name, onBook, offBook, price, ranked, shown } = order;
  if (order.hold) return [heldToken(book, order, order.hold)];
  if (onBook > 0) {
    const tokens: Token[] = [];
    if (shown !== null && shown !== ranked) {
      const parts = book.levels[order.spec.side].find((level) => level.price === ranked)?.parts ?? [];
      const size = onBook - (parts.find((part) => part.order === name && part.reserve)?.size ?? 0);
      const twin = { key: shownKey(name), main: false, tags: ['SHOWN'], size, price: shown };
      tokens.push(tokenOf(order, `shown at ${formatPrice(shown)}`, { look: 'shown', ...twin }));
    }
    if (offBook > 0 && !book.iocs.some((ioc) => ioc.order === name && ioc.venue === null)) {
      const back = { key: iocKey(name), main: false, tags: [], size: offBook, price: meetingRow(order) };
      tokens.push(tokenOf(order, 'back unfilled from its IOC', { look: 'ioc', ...back }));
    }
    return tokens;
  }
  if (book.iocs.some((ioc) => ioc.order === name && ioc.orderOffBook)) {
    const [state, tag] =
      offBook > 0 ? ['withheld, off the book', 'WITHHELD'] : ['off the book, in flight', 'OFF THE BOOK'];
    return [tokenOf(order, state, { look: 'lifted', size: offBook, price, tags: [tag] })];
  }
  if (offBook === 0) {
    return [
      tokenOf(order, 'all its shares in flight', {
        look: 'lifted',
        size: 0,
        price: ranked ?? price,
        tags: ['IN FLIGHT'],
        inLine: ranked !== null,
      }),
    ];
  }
  if (order.spec.route && (ranked !== null || order.filled > 0)) {
    return [
      tokenOf(order, 'off the book', { look: 'entering', size: offBook, price, tags: ['OFF THE BOOK'] }),
    ];
  }
  if (ranked === null || ranked !== price) {
    return [tokenOf(order, 'not yet in line', { look: 'entering', size: offBook, price })];
  }
  const rejoining = order.rangeEnd !== null && !order.spec.peg;
  return [
    tokenOf(order, 'lifted off the book', {
      look: rejoining ? 'entering' : 'lifted',
      ...(rejoining && { tags: ['OFF THE BOOK'] }),
      size: offBook,
      price: rejoining ? meetingRow(order) : ranked,
    }),
  ];
}

function quoteTokens(book: BookView, side: Side): Token[] {
  return book.quotes.flatMap(({ venue, [side]: quote }) =>
    quote === null
      ? []
      : {
          key: quoteKey(venue, side),
          look: 'quote' as const,
          side,
          name: venue,
          size: quote.size,
          tags: quote.hidden > 0 ? [`+${formatShares(quote.hidden)}`] : [],
          price: quote.price,
          inLine: false,
          main: false,
          count: 1,
          description: `${venue} ${SIDE_WORDS[side].quote}`,
        },
  );
}

/** Everything in the book, each queue in priority. */
export function bookTokens(book: BookView): Token[] {
  const tokens = SIDES.flatMap((side) => book.levels[side].flatMap((level) => queueTokens(book, level)));
  for (const order of Object.values(book.orders).filter((each) => !isFinished(each))) {
    for (const token of looseTokens(book, order)) {
      // An order whose shares are all in flight is drawn where it stood, so that its band stays under its IOC.
      const stoodBefore = (other: Token): boolean => {
        if (other.side !== token.side || other.price !== token.price || !other.inLine) return false;
        // RES-2: a refresh is later than its order, but the reserve is not.
        const since = orderIn(book, other.name)?.[other.look === 'shown' ? 'queuedAt' : 'timestamp'];
        return ranksAhead(order, other.look === 'shown', since ?? 0);
      };
      const index = token.inLine ? tokens.findIndex(stoodBefore) : -1;
      tokens.splice(index < 0 ? tokens.length : index, 0, token);
    }
  }
  return [...tokens, ...book.iocs.map(iocToken), ...SIDES.flatMap((side) => quoteTokens(book, side))];
}

/** MATCH-1: whether the order, as it last rested, ranks ahead of other shares at its price. */
export function ranksAhead(order: OrderView, otherShown: boolean, otherTimestamp: number): boolean {
  const shown = order.shown === order.ranked;
  return shown === otherShown ? (order.queuedAt ?? Infinity) < otherTimestamp : shown;
}
