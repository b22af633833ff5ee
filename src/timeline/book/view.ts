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
  const levelsOf = (side: Side): LevelView[] =>
    book.queues[side].levels.slice(0, bounds.levels).map(({ price, shown, hidden, size }) => ({
      price,
      parts: [...shown.slice(0, bounds.parts), ...hidden.slice(0, Math.max(0, bounds.parts - shown.length))],
      count: shown.length + hidden.length,
      size,
      shown: shownOf(book, [...shown, ...hidden]),
    }));
  const levels = { buy: levelsOf('buy'), sell: levelsOf('sell') };
  const iocs = [...book.iocs.values()].slice(0, bounds.offBook);
  const names = new Set([
    ...[...levels.buy, ...levels.sell].flatMap((level) => level.parts.map((part) => part.order)),
    ...[...book.offBook].slice(0, bounds.offBook),
    ...iocs.map((ioc) => ioc.order),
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
