import { formatDuration } from '../../../engine/clock.ts';
import { formatPrice, inPriceBounds, isValidPrice, tickAhead, type Price } from '../../../engine/price.ts';
import { SIDES, type Side } from '../../../engine/side.ts';
import type { BookView, IocView, LevelView, OrderView } from '../../../timeline/snapshot.ts';
import { orderIn } from './publicBook.ts';
import type { Shot } from './shot.ts';
import { formatShares, ordinal } from './text.ts';

export type Look =
  | 'shown'
  | 'hidden'
  | 'entering'
  | 'lifted'
  | 'held'
  /** What finished in this beat. It keeps its spot until the next. */
  | 'ghost'
  | 'ioc'
  | 'ioc-ghost'
  | 'crowd'
  | 'quote';

/** Something to draw, before it has a place. The key stays the same from beat to beat, which is what moves it. */
export interface Token {
  readonly key: string;
  readonly look: Look;
  readonly side: Side;
  /** The order's name, or a quote's venue. */
  readonly name: string;
  readonly size: number;
  readonly tags: readonly string[];
  /** Its row; null for the tray. */
  readonly price: Price | null;
  readonly inLine: boolean;
  /** Whether it is the one chip that stands for an open order. */
  readonly main: boolean;
  /** How many orders or quotes it counts for, when it is out of view. */
  readonly count: number;
  readonly description: string;
  /** How much of a hold is left, from 1 to 0. */
  readonly countdown?: number;
}

export const orderKey = (name: string): string => `order ${name}`;
export const reserveKey = (name: string): string => `reserve ${name}`;
export const shownKey = (name: string): string => `shown ${name}`;
export const quoteKey = (venue: string, side: Side): string => `quote ${venue} ${side}`;
/** An order has one IOC at a time to this book (DISC-7), and may have several away. */
export const iocKey = (name: string, routedId: number | null = null): string =>
  `ioc ${name} ${routedId ?? ''}`;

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
    spec.route && 'ROUTE',
    spec.iso ? 'ISO' : ioc && 'IOC',
  ].filter((tag) => typeof tag === 'string');
}

function tokenOf(
  order: OrderView,
  state: string,
  own: Pick<Token, 'look' | 'size' | 'price'> & Partial<Token>,
): Token {
  const { name, spec } = order;
  const description = `${name}: ${spec.side} ${formatShares(own.size)}, ${state}`;
  const base = { key: orderKey(name), side: spec.side, name, inLine: false, main: true };
  return { ...base, count: own.main === false ? 0 : 1, tags: tagsOf(order), description, ...own };
}

function queueTokens(book: BookView, { parts, price }: LevelView): Token[] {
  const seen = new Set<string>();
  return parts.flatMap((part, index) => {
    const order = orderIn(book, part.order);
    if (!order) return [];
    const main = !seen.has(order.name);
    seen.add(order.name);
    const hidden = part.reserve || order.shown !== price;
    const range = order.rangeEnd === null ? '' : `, range to ${formatPrice(order.rangeEnd)}`;
    const state = `${ordinal(index + 1)} in line at ${formatPrice(price)}${hidden ? ', hidden' : ''}${range}`;
    const laterKey = part.reserve ? reserveKey(order.name) : `part ${order.name} ${part.timestamp}`;
    return tokenOf(order, state, {
      look: hidden ? 'hidden' : 'shown',
      size: part.size,
      price,
      inLine: true,
      main,
      ...(main ? {} : { key: laterKey, tags: part.reserve ? ['RESERVE'] : [] }),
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
    tags: ioc.iso ? ['ISO'] : [],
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
  if (offBook === 0) {
    return [tokenOf(order, 'all its shares in flight', { look: 'lifted', size: 0, price: ranked ?? price })];
  }
  if (ranked === null || ranked !== price) {
    return [tokenOf(order, 'not yet in line', { look: 'entering', size: offBook, price })];
  }
  const rejoining = order.rangeEnd !== null && !order.spec.peg;
  return [
    tokenOf(order, 'lifted off the book', {
      look: rejoining ? 'entering' : 'lifted',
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
          description: `${venue} ${side === 'buy' ? 'bid' : 'offer'}`,
        },
  );
}

function bookTokens(book: BookView): Token[] {
  return [
    ...SIDES.flatMap((side) => book.levels[side].flatMap((level) => queueTokens(book, level))),
    ...Object.values(book.orders).flatMap((order) => (isFinished(order) ? [] : looseTokens(book, order))),
    ...book.iocs.map(iocToken),
    ...SIDES.flatMap((side) => quoteTokens(book, side)),
  ];
}

function ghostOf(token: Token, ending: string): Token {
  const look = token.look === 'ioc' ? 'ioc-ghost' : 'ghost';
  const tags = token.look === 'held' ? [] : token.tags;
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

/** Everything in the book, each queue in priority, with a ghost wherever something finished in this beat. */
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
