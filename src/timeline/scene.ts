import type { Moment, Scene } from '../explain/scene.ts';
import { ordersOfBeat, type BeatEvents } from './beats.ts';
import { everyoneAt, neighbours, overtakers } from './book/company.ts';
import { viewOf } from './book/order-record.ts';
import type { RebuiltBook } from './book/rebuilt-book.ts';

function momentOf(book: RebuiltBook): Moment {
  const quotes = new Map(book.quotes);
  return {
    time: book.time,
    order(name) {
      const order = book.order(name);
      return order && viewOf(order);
    },
    nbbo: { buy: book.national('buy'), sell: book.national('sell') },
    away: { buy: book.away('buy'), sell: book.away('sell') },
    quote: (venue) => quotes.get(venue),
  };
}

/** The book as it stands. It reads through to the book, so it holds only until the next event. */
export function sceneOf(book: RebuiltBook, before: Moment = momentOf(book)): Scene {
  return {
    ...momentOf(book),
    settings: book.settings,
    get iocs() {
      return [...book.iocs.values()];
    },
    queue: (side, price) => everyoneAt(book.queues[side].level(price)),
    ahead: (side, price, name) => neighbours(book.queues[side].level(price), book.open.get(name), 'ahead'),
    behind: (side, price, name) => neighbours(book.queues[side].level(price), book.open.get(name), 'behind'),
    overtakers: (was) =>
      overtakers(
        was.ranked === null ? undefined : book.queues[was.spec.side].level(was.ranked),
        was,
        book.open,
      ),
    before,
  };
}

/** Applies a beat's events, and gives the scene after them. */
export function enact(book: RebuiltBook, beat: BeatEvents, number: number): Scene {
  const now = momentOf(book);
  const named = new Map(ordersOfBeat(beat).map((name) => [name, now.order(name)]));
  for (const event of beat.events) book.apply(event, number);
  return sceneOf(book, { ...now, order: (name) => named.get(name) });
}
