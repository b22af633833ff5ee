import { groups, sum } from 'd3-array';
import type { QuoteSide } from '../../../engine/commands.ts';
import type { Price } from '../../../engine/price.ts';
import { aggression, type Side } from '../../../engine/side.ts';
import type { BookView, LevelView, OrderView, PartView } from '../../../timeline/snapshot.ts';

export function orderIn(book: BookView, name: string): OrderView | undefined {
  return Object.hasOwn(book.orders, name) ? book.orders[name] : undefined;
}

function shownLevels(book: BookView, side: Side): LevelView[] {
  const shown = book.levels[side]
    .flatMap((level) => level.parts)
    .flatMap((part) => {
      const order = orderIn(book, part.order);
      if (!order || order.shown === null || part.reserve) return [];
      // What stands before it at another, hidden price is no business of the market's.
      const { skipped, ...bare } = part;
      return [{ part: order.shown === order.ranked ? part : bare, price: order.shown }];
    })
    .sort(
      (a, b) => aggression(side, b.price) - aggression(side, a.price) || a.part.timestamp - b.part.timestamp,
    );
  return groups(shown, ({ price }) => price).map(([price, members]) => {
    const parts = members.map(({ part }) => part);
    const totals = book.levels[side].flatMap((level) => level.shown).filter((total) => total.price === price);
    const all = { price, count: sum(totals, ({ count }) => count), size: sum(totals, ({ size }) => size) };
    return { ...all, parts, shown: [all] };
  });
}

function plainOrder(
  side: Side,
  price: Price,
  parts: readonly PartView[],
  timestamp: number | null,
): OrderView {
  const [name, size] = [parts[0]?.order ?? '', sum(parts, (part) => part.size)];
  return {
    name,
    spec: { name, side, size, type: 'price-to-comply', limit: price },
    status: 'resting',
    reason: null,
    displayed: true,
    ioc: false,
    tradeNow: false,
    price,
    ranked: price,
    shown: price,
    rangeEnd: null,
    collar: null,
    timestamp,
    queuedAt: timestamp,
    onBook: size,
    offBook: 0,
    inFlight: 0,
    filled: 0,
    hold: null,
  };
}

/** What the market can see. It is built afresh, so that nothing hidden can reach the picture. */
export function publicBook(book: BookView): BookView {
  const levels = { buy: shownLevels(book, 'buy'), sell: shownLevels(book, 'sell') };
  const ordersOf = (side: Side): [string, OrderView][] =>
    levels[side].flatMap(({ price, parts }) =>
      groups(parts, (part) => part.order).map(([name, own]): [string, OrderView] => [
        name,
        plainOrder(side, price, own, orderIn(book, name)?.timestamp ?? null),
      ]),
    );
  const shownOnly = (quote: QuoteSide | null): QuoteSide | null => quote && { ...quote, hidden: 0 };
  return {
    ...book,
    levels,
    orders: Object.fromEntries([...ordersOf('buy'), ...ordersOf('sell')]),
    iocs: [],
    quotes: book.quotes.map(({ venue, buy, sell }) => ({
      venue,
      buy: shownOnly(buy),
      sell: shownOnly(sell),
    })),
  };
}
