import type { Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import type { BookView, LevelView, OrderView, PartView } from '../snapshot.ts';
import { viewOf } from './order-record.ts';
import type { RebuiltBook } from './rebuilt-book.ts';

interface Bounds {
  readonly levels: number;
  readonly parts: number;
  readonly offBook: number;
}

const WHOLE: Bounds = { levels: Infinity, parts: Infinity, offBook: Infinity };
const CUT: Bounds = { levels: 30, parts: 12, offBook: 100 };
const GLANCE: Bounds = { levels: 20, parts: 8, offBook: 100 };

/** Up to this many of the user's orders are kept in view, however deep they lie. */
const MOST_OWN = 100;

/** Up to this many open orders, a snapshot holds them all. */
export const WHOLE_UP_TO = 600;

export function wholeView(book: RebuiltBook, named: readonly string[] = []): BookView {
  return view(book, named, WHOLE);
}

/** A big book is cut to its best levels and the head of each queue. The `named` orders are always there. */
export function boundedView(book: RebuiltBook, named: readonly string[]): BookView {
  return book.open.size <= WHOLE_UP_TO
    ? wholeView(book, named)
    : view(book, named.slice(0, WHOLE_UP_TO), CUT);
}

export function glancedView(book: RebuiltBook): BookView {
  return view(book, [], GLANCE);
}

function shownOf(book: RebuiltBook, parts: readonly PartView[]): LevelView['shown'] {
  const totals = new Map<Price, { price: Price; count: number; size: number }>();
  for (const part of parts) {
    const price = book.open.get(part.order)?.shown ?? null;
    if (price === null || part.reserve) continue;
    const total = totals.get(price) ?? { price, count: 0, size: 0 };
    totals.set(price, { price, count: total.count + 1, size: total.size + part.size });
  }
  return [...totals.values()];
}

function view(book: RebuiltBook, named: readonly string[], bounds: Bounds): BookView {
  const own = new Set(book.own.size <= MOST_OWN ? book.own : []);
  const ownPrices = new Set([...own].map((name) => book.open.get(name)?.ranked));
  const levelsOf = (side: Side): LevelView[] =>
    book.queues[side].levels
      .filter(({ price }, index) => index < bounds.levels || ownPrices.has(price))
      .map(({ price, shown, hidden, size }) => {
        const queue = [...shown, ...hidden];
        const parts = queue.slice(0, bounds.parts);
        let skipped = { count: 0, size: 0 };
        for (let ahead = parts.length; ahead < queue.length; ahead++) {
          const part = queue[ahead] as PartView;
          if (own.has(part.order)) {
            parts.push({ ...part, ahead, ...(skipped.count > 0 && { skipped }) });
            skipped = { count: 0, size: 0 };
          } else skipped = { count: skipped.count + 1, size: skipped.size + part.size };
        }
        return { price, parts, count: queue.length, size, shown: shownOf(book, queue) };
      });
  const levels = { buy: levelsOf('buy'), sell: levelsOf('sell') };
  const iocs = [...book.iocs.values()].slice(0, bounds.offBook);
  const names = new Set([
    ...[...levels.buy, ...levels.sell].flatMap((level) => level.parts.map((part) => part.order)),
    ...[...book.offBook].slice(0, bounds.offBook),
    ...iocs.map((ioc) => ioc.order),
    ...own,
    ...named,
  ]);
  const orders = [...names].flatMap((name): [string, OrderView][] => {
    const order = book.order(name);
    return order ? [[name, viewOf(order)]] : [];
  });
  return {
    time: book.time,
    latency: book.latency,
    hold: book.hold,
    levels,
    orders: Object.fromEntries(orders),
    iocs,
    quotes: [...book.quotes.values()],
    away: { buy: book.away('buy'), sell: book.away('sell') },
    nbbo: { buy: book.national('buy'), sell: book.national('sell') },
  };
}
