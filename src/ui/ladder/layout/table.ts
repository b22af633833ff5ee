import { descending, sum } from 'd3-array';
import { formatPrice, type Price } from '../../../engine/price.ts';
import { SIDES, type Side } from '../../../engine/side.ts';
import { PEG_NAMES } from '../../../explain/describe.ts';
import { count } from '../../../explain/words.ts';
import type { BookView, LevelView, OrderView, PartView } from '../../../timeline/snapshot.ts';
import type { Session } from '../../session/types.ts';
import { orderIn, publicBook } from './publicBook.ts';

export interface TableRow {
  readonly side: Side;
  /** Null off the book. */
  readonly price: Price | null;
  readonly name: string;
  /** Whether `name` is an order's. */
  readonly isOrder: boolean;
  readonly size: number;
  readonly notes: string;
}

const joined = (...notes: (string | false | null | undefined)[]): string => notes.filter(Boolean).join(', ');

function notesOn(order: OrderView, part: PartView): string {
  const { shown, ranked, rangeEnd, tradeNow, spec } = order;
  const showing = shown === null ? 'hidden' : shown === ranked ? 'shown' : `shown at ${formatPrice(shown)}`;
  return joined(
    part.reserve ? 'in reserve' : showing,
    rangeEnd !== null && `range to ${formatPrice(rangeEnd)}`,
    spec.peg && PEG_NAMES[spec.peg.to],
    spec.minimum && `minimum ${count(spec.minimum.size)}`,
    tradeNow && 'Trade Now',
  );
}

function queueRows(book: BookView, side: Side, level: LevelView): TableRow[] {
  const { price, parts } = level;
  const rows = parts.map((part, index): TableRow => {
    const order = orderIn(book, part.order);
    const notes = joined(`place ${index + 1}`, order && notesOn(order, part));
    return { side, price, name: part.order, isOrder: true, size: part.size, notes };
  });
  if (level.count <= parts.length) return rows;
  const [name, size] = [`${count(level.count - parts.length)} more`, level.size - sum(parts, (p) => p.size)];
  return [...rows, { side, price, name, isOrder: false, size, notes: 'further back in line' }];
}

function quoteRows(book: BookView, side: Side): TableRow[] {
  return book.quotes.flatMap(({ venue, [side]: quote }) => {
    if (!quote) return [];
    const notes = joined('away quote', !!quote.hidden && `${count(quote.hidden)} more hidden`);
    return { side, price: quote.price, name: venue, isOrder: false, size: quote.size, notes };
  });
}

/** The book in the ladder's order: offers and then bids from the highest price, each queue from its head. */
export function tableOf(whole: BookView, view: Session['view']): TableRow[] {
  const book = view === 'public' ? publicBook(whole) : whole;
  const priced = SIDES.toReversed().flatMap((side) =>
    [...book.levels[side].flatMap((level) => queueRows(book, side, level)), ...quoteRows(book, side)].sort(
      (a, b) => descending(a.price ?? 0, b.price ?? 0),
    ),
  );
  const flying = book.iocs.map(({ side, price, order, size, venue }): TableRow => {
    const notes = joined('in flight', venue !== null && `routed to ${venue}`);
    return { side, price, name: `${order}’s IOC`, isOrder: false, size, notes };
  });
  const offBook = Object.values(book.orders)
    .filter(({ status, offBook }) => offBook > 0 && ['entering', 'held', 'in-flight'].includes(status))
    .map(({ spec, name, offBook, status }): TableRow => {
      const notes =
        status === 'entering' ? 'being entered' : joined(status === 'held' && 'held', 'off the book');
      return { side: spec.side, price: null, name, isOrder: true, size: offBook, notes };
    });
  return [...priced, ...flying, ...offBook];
}
