import type { EngineEvent, IocGenerated, Trade } from '../engine/events.ts';
import { formatPrice, type Price } from '../engine/price.ts';
import type { Side } from '../engine/side.ts';
import type { BookView } from '../timeline/snapshot.ts';
import * as say from './answers.ts';

/** What the engine did once the question was put, and the book that its events leave. */
export interface Outcome {
  readonly events: readonly EngineEvent[];
  readonly book: BookView;
}

export interface Reading {
  readonly answer: string;
  /** The event that settles it, so that later ones do not matter. Absent if it takes them all. */
  readonly settledBy?: EngineEvent | undefined;
}

/** A kind of question, and how its answer is read from the engine. */
export interface Ask {
  readonly prompt: string;
  /** The order that it is about. */
  readonly subject: string;
  read(outcome: Outcome): Reading;
}

function ofTrades(subject: string, prompt: string, word: (trades: Trade[]) => string): Ask {
  const isOwn = (event: EngineEvent): event is Trade =>
    event.kind === 'trade' && (event.taker === subject || event.maker === subject);
  return { subject, prompt, read: ({ events }) => ({ answer: word(events.filter(isOwn)) }) };
}

function ofFirstIoc(subject: string, prompt: string, word: (ioc: IocGenerated) => string): Ask {
  return {
    subject,
    prompt,
    read({ events }) {
      const ioc = events.find((event) => event.kind === 'ioc-generated');
      return { answer: ioc ? word(ioc) : say.NO_IOC, settledBy: ioc };
    },
  };
}

function ofPlace(
  subject: string,
  prompt: string,
  word: (ranked: string, shown: string | null) => string,
): Ask {
  return {
    subject,
    prompt,
    read({ events, book }) {
      const order = book.orders[subject];
      if (order?.status === 'held') return { answer: say.HELD };
      if (order && order.ranked !== null)
        return {
          answer: word(formatPrice(order.ranked), order.shown === null ? null : formatPrice(order.shown)),
        };
      const ended = (kind: 'rejected' | 'cancelled'): boolean =>
        events.some((event) => event.kind === kind && event.order === subject);
      return { answer: ended('rejected') ? say.REJECTED : ended('cancelled') ? say.CANCELLED : say.FILLED };
    },
  };
}

function queueAt({ book }: Outcome, side: Side, price: Price): say.Lot[] {
  const parts = book.levels[side].find((level) => level.price === price)?.parts ?? [];
  return parts.map(({ order, size }) => [order, size]);
}

export const whoTrades = (name: string): Ask =>
  ofTrades(name, `Who trades with ${name}?`, (trades) =>
    say.fills(...trades.map(({ taker, maker, size }): say.Lot => [taker === name ? maker : taker, size])),
  );

export const sharesTraded = (name: string): Ask =>
  ofTrades(name, `How many shares does ${name} trade?`, (trades) =>
    say.traded(trades.reduce((sum, { size }) => sum + size, 0)),
  );

export const tradePrice = (name: string): Ask =>
  ofTrades(name, `At what price does ${name} trade?`, ([first]) =>
    first ? say.at(formatPrice(first.price)) : say.NO_TRADE,
  );

export const whoTakes = (name: string): Ask =>
  ofTrades(name, 'Who is the taker?', ([first]) =>
    first ? say.takes(first.taker, first.maker) : say.NO_TAKER,
  );

export const iocSize = (name: string): Ask =>
  ofFirstIoc(name, `How large is ${name}’s Discretionary IOC to this book?`, ({ size }) => say.iocOf(size));

export const iocPrice = (name: string): Ask =>
  ofFirstIoc(name, `At what price is ${name}’s Discretionary IOC sent?`, ({ price }) =>
    say.at(formatPrice(price)),
  );

export const iocDestination = (name: string): Ask =>
  ofFirstIoc(name, `Where does ${name}’s first IOC go?`, ({ venue, price }) =>
    say.sentTo(venue, formatPrice(price)),
  );

export const firstIoc = (contra: string): Ask =>
  ofFirstIoc(contra, `Whose Discretionary IOC meets ${contra} first?`, ({ order }) => order);

export const whereRests = (name: string): Ask => ofPlace(name, `Where does ${name} rest?`, say.resting);

export const whereRanks = (name: string): Ask =>
  ofPlace(name, `At what price does ${name} rest afterwards?`, say.at);

export const rangeEnd = (subject: string): Ask => ({
  subject,
  prompt: `Where does ${subject}’s range end?`,
  read({ book }) {
    const end = book.orders[subject]?.rangeEnd ?? null;
    return { answer: end === null ? say.NO_RANGE : say.at(formatPrice(end)) };
  },
});

export const firstInLine = (subject: string, side: Side, price: Price): Ask => ({
  subject,
  prompt: `Who is first in line at ${formatPrice(price)}?`,
  read: (outcome) => ({ answer: queueAt(outcome, side, price)[0]?.[0] ?? 'Nobody' }),
});

export const wholeLine = (subject: string, side: Side, price: Price): Ask => ({
  subject,
  prompt: `Who is in line at ${formatPrice(price)} afterwards, from the front?`,
  read: (outcome) => ({ answer: say.line(...queueAt(outcome, side, price)) }),
});
