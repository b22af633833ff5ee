import { SECOND, type Micros } from '../../engine/clock.ts';
import { buyerOf, sellerOf, type Printed, type Trade } from '../../engine/events.ts';
import { isUsers } from '../../engine/ownership.ts';
import type { Price } from '../../engine/price.ts';
import { opposite, type Side } from '../../engine/side.ts';
import type { BeatEvents } from '../beats.ts';
import type { RebuiltBook } from '../book/rebuilt-book.ts';
import { baseOf, restingOf, type Resting } from './resting.ts';
import { Rows } from './rows.ts';
import { termsOf, type Parties } from './trade-terms.ts';

/** Where an order of the user's rests. */
export interface Stand {
  readonly side: Side;
  readonly ranked: Price;
  readonly shown: Price | null;
  readonly rangeEnd: Price | null;
}

/** What seldom changes in an order's moves, so that its rows can share it. */
export interface Mover {
  readonly order: string;
  readonly side: Side;
  /** Its shown price less its ranked price; null if it does not show. */
  readonly showsAt: number | null;
}

/** The stand that a row of `moves` records. */
export function standOf(ranked: number, rangeEnd: number, { side, showsAt }: Mover): Stand | null {
  if (ranked === 0) return null;
  const shown = showsAt === null ? null : ranked + showsAt;
  return { side, ranked, shown, rangeEnd: rangeEnd || null } as Stand;
}

/** The book is sampled after every command at first, and less often as the log grows, down to this. */
const MOST_COMMANDS_TO_A_SAMPLE = 32;
const COMMANDS_TO_SLOW_BY_ONE = 400;
/** A quiet market is sampled by the clock as well. */
const LONGEST_UNSAMPLED = 10 * SECOND;

/**
 * What the charts know of the past. It travels with the market in cursors and checkpoints, so it can hold
 * nothing of a later beat or of another future.
 */
export class Trace {
  /** The time of the first beat. */
  start: Micros | null = null;
  /** The national bid and offer after each command that moved them; 0 for none. */
  quotes = new Rows();
  /** Price and terms. */
  trades = new Rows<Parties>();
  /** The base price of each sample. */
  books = new Rows<Resting>();
  /** An order's ranked price and range end before each change, so that history reads backward from now; 0 for none. */
  moves = new Rows<Mover>();
  stands = new Map<string, Stand & { readonly mover: Mover }>();
  /** Only a saving of memory, so clones share it. */
  private readonly movers = new Map<string, Mover>();
  private bid = 0;
  private offer = 0;
  private commands = 0;
  private sampleDue = 0;
  private sampledAt = 0;

  clone(): Trace {
    return Object.assign(new Trace(), this, {
      quotes: this.quotes.clone(),
      trades: this.trades.clone(),
      books: this.books.clone(),
      moves: this.moves.clone(),
      stands: new Map(this.stands),
    });
  }

  /** Takes in a beat that `book` has just had. `next` is the one after it in the same command. */
  note(
    { lead, events }: BeatEvents,
    next: BeatEvents | undefined,
    book: RebuiltBook,
    position: number,
  ): void {
    this.start ??= book.time;
    // The book that stood through a long wait would otherwise be drawn as it was some commands before.
    if (lead.kind === 'clock' && position > 1 && lead.time - lead.from >= LONGEST_UNSAMPLED)
      this.sample(book, position - 1, lead.from);
    for (const event of events) {
      if (event.kind === 'trade') this.trade(event, book, position);
      else if (event.kind === 'print') this.print(event, book, position);
      else if ('order' in event && isUsers(event.order)) this.follow(event.order, book, position);
    }
    // Quotes that come and go within one instant of one command were never published.
    if (!next || next.events[0]?.kind === 'clock') this.settle(book, position);
  }

  private trade(trade: Trade, book: RebuiltBook, position: number): void {
    const venue = trade.how === 'routed' ? trade.maker : null;
    const own = (name: string): string | null => (name !== venue && isUsers(name) ? name : null);
    const [buy, sell] = [own(buyerOf(trade)), own(sellerOf(trade))];
    const parties = (buy ?? sell ?? venue) === null ? undefined : { buy, sell, venue };
    this.trades.add(
      position,
      book.time,
      trade.price,
      termsOf(trade.size, trade.takerSide, trade.how),
      parties,
    );
    if (buy !== null) this.follow(buy, book, position);
    if (sell !== null) this.follow(sell, book, position);
  }

  private print({ price, size, side }: Printed, book: RebuiltBook, position: number): void {
    this.trades.add(position, book.time, price, termsOf(size, side && opposite(side), 'print'));
  }

  private follow(name: string, book: RebuiltBook, position: number): void {
    const order = book.open.get(name);
    const was = this.stands.get(name);
    if (!order || order.ranked === null || order.parts.length === 0) {
      if (was) this.moves.add(position, book.time, was.ranked, was.rangeEnd ?? 0, was.mover);
      this.stands.delete(name);
      return;
    }
    const { ranked, shown, rangeEnd } = order;
    if (was?.ranked === ranked && was.shown === shown && was.rangeEnd === rangeEnd) return;
    const { side } = order.spec;
    const showsAt = shown === null ? null : shown - ranked;
    let mover = this.movers.get(name);
    if (mover?.showsAt !== showsAt || mover.side !== side)
      this.movers.set(name, (mover = { order: name, side, showsAt }));
    this.stands.set(name, { side, ranked, shown, rangeEnd, mover });
    this.moves.add(position, book.time, was?.ranked ?? 0, was?.rangeEnd ?? 0, was?.mover ?? mover);
  }

  private settle(book: RebuiltBook, position: number): void {
    const bid = book.national('buy') ?? 0;
    const offer = book.national('sell') ?? 0;
    if (bid !== this.bid || offer !== this.offer) {
      this.bid = bid;
      this.offer = offer;
      this.quotes.add(position, book.time, bid, offer);
    }
    if (++this.commands >= this.sampleDue || book.time - this.sampledAt >= LONGEST_UNSAMPLED)
      this.sample(book, position, book.time);
  }

  private sample(book: RebuiltBook, position: number, time: Micros): void {
    this.sampledAt = time;
    const gap = Math.min(Math.ceil(this.commands / COMMANDS_TO_SLOW_BY_ONE), MOST_COMMANDS_TO_A_SAMPLE);
    this.sampleDue = this.commands + gap;
    const base = baseOf(book);
    this.books.add(position, time, base, 0, restingOf(book, base));
  }
}
