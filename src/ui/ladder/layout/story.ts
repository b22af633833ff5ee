import type { EngineEvent, Quoted, Trade } from '../../../engine/events.ts';
import { formatPrice, type Price } from '../../../engine/price.ts';
import { opposite, SIDES } from '../../../engine/side.ts';
import { agree, SIDE_WORDS } from '../../../explain/words.ts';
import { isFinished } from './bookTokens.ts';
import { CAUSES, LACKS, obstacleWords, placeWords, REASONS } from './captions.ts';
import { orderIn } from './publicBook.ts';
import type { Shot } from './shot.ts';
import { formatShares, shorten } from './text.ts';
import { iocKey, orderKey, quoteKey, reserveKey } from './token.ts';

export type Tone = 'plain' | 'ioc' | 'trade' | 'warn' | 'bad';

/** What the still picture says about a beat. Pieces are named by their keys. */
export type Remark = { readonly tone: Tone } & (
  | { readonly kind: 'note'; readonly on: string; readonly text: string }
  | { readonly kind: 'ring'; readonly on: string }
  | { readonly kind: 'arrow' | 'barred'; readonly from: string; readonly to: string }
  /** From where the piece was a beat ago. */
  | { readonly kind: 'trail'; readonly on: string }
  | { readonly kind: 'print'; readonly on: string | null; readonly price: Price; readonly text: string }
);

const note = (on: string, text: string, tone: Tone = 'plain'): Remark => ({ kind: 'note', on, text, tone });
const ring = (on: string, tone: Tone = 'plain'): Remark => ({ kind: 'ring', on, tone });
const trail = (on: string, tone: Tone = 'plain'): Remark => ({ kind: 'trail', on, tone });
const said = (on: string, text: string, tone: Tone = 'plain'): Remark[] => [
  ring(on, tone),
  note(on, text, tone),
];

/** The keys of the piece that takes and the piece that is taken. */
export function partiesOf(trade: Trade): { readonly taker: string; readonly maker: string } {
  const routed = trade.how === 'routed';
  return {
    taker: trade.ioc === null ? orderKey(trade.taker) : iocKey(trade.taker, routed ? trade.ioc : null),
    maker: routed
      ? quoteKey(trade.maker, opposite(trade.takerSide))
      : (trade.makerReserve ? reserveKey : orderKey)(trade.maker),
  };
}

function tradeRemarks(trade: Trade, { book, view }: Shot): Remark[] {
  const text = `${formatShares(trade.size)} @ ${formatPrice(trade.price)}`;
  const print = { kind: 'print', price: trade.price, text, tone: 'trade' } as const;
  if (view === 'public') return [{ ...print, on: null }];
  const { taker, maker } = partiesOf(trade);
  const role = (word: string, name: string): string =>
    orderIn(book, name)?.status === 'filled' ? `${word}, filled` : word;
  const tone = trade.ioc === null ? 'plain' : 'ioc';
  const stays = trade.how !== 'entry' && (orderIn(book, trade.taker)?.onBook ?? 0) > 0;
  const landed = book.iocs.every((ioc) => ioc.id !== trade.ioc) && orderIn(book, trade.taker)?.offBook === 0;
  return [
    { kind: 'arrow', from: taker, to: maker, tone: trade.ioc === null ? 'trade' : 'ioc' },
    ring(maker, 'trade'),
    note(taker, stays && trade.ioc === null ? 'taker, keeps its place' : role('taker', trade.taker), tone),
    note(maker, role('maker', trade.maker)),
    { ...print, on: maker },
    ...(stays && trade.ioc !== null && landed ? said(orderKey(trade.taker), 'kept its place') : []),
  ];
}

function quoteRemarks({ quote, previous }: Quoted): Remark[] {
  return SIDES.flatMap((side) => {
    const [was, now, pill] = [previous?.[side] ?? null, quote[side], quoteKey(quote.venue, side)];
    const word = SIDE_WORDS[side].quote;
    if (now === null) return was ? [note(pill, `${shorten(quote.venue, 10)} pulls its ${word}`, 'warn')] : [];
    if (was === null || was.price === now.price) return was?.size === now.size ? [] : [ring(pill)];
    return said(pill, `${word} ${now.price > was.price ? 'up' : 'down'} from ${formatPrice(was.price)}`);
  });
}

function remarksOn(event: EngineEvent, shot: Shot): Remark[] {
  if (event.kind === 'trade') return tradeRemarks(event, shot);
  if (event.kind === 'clock' || event.kind === 'setting') return [];
  if (event.kind === 'quote') return quoteRemarks(event);
  const chip = orderKey(event.order);
  const order = orderIn(shot.book, event.order);
  switch (event.kind) {
    case 'accepted':
      return said(chip, 'arriving\nnot yet in line');
    case 'entered':
      return [trail(chip), ...said(chip, `${CAUSES[event.cause]}\nnot yet in line`)];
    case 'posted': {
      const tone = event.cause === 're-entry' ? 'warn' : 'plain';
      return [
        ...(event.cause === 'arrival' ? [] : [trail(chip, tone)]),
        ...said(chip, placeWords(event, shot), tone),
      ];
    }
    case 'lifted': {
      if (event.cause !== 're-entry') return said(chip, `lifted: ${CAUSES[event.cause]}`);
      const sum = `${formatShares(event.size)} + ${formatShares((order?.offBook ?? 0) - event.size)} unfilled`;
      return said(chip, `leaves the book\n${sum}`, 'warn');
    }
    case 'blocked': {
      const flying = shot.book.iocs.some((ioc) => ioc.order === event.order && ioc.venue === null);
      const [from, to] = [flying ? iocKey(event.order) : chip, orderKey(event.obstacle.contra)];
      return [
        { kind: 'barred', from, to, tone: 'warn' },
        ...said(to, `no trade\n${obstacleWords(event)}`, 'warn'),
      ];
    }
    case 'ioc-generated': {
      const from = iocKey(event.order, event.venue === null ? null : event.ioc);
      const targets =
        event.venue === null
          ? event.targets.slice(0, 4).map((target) => orderKey(target.order))
          : [quoteKey(event.venue, opposite(order?.spec.side ?? 'buy'))];
      const rest = order?.onBook
        ? `${formatShares(order.onBook)} ${agree(order.onBook, 'stay')} in line`
        : null;
      return [
        ...targets.flatMap((to): Remark[] => [{ kind: 'arrow', from, to, tone: 'ioc' }, ring(to, 'ioc')]),
        note(
          from,
          event.venue === null ? 'Discretionary IOC' : `routed to ${shorten(event.venue, 10)}`,
          'ioc',
        ),
        ...(rest === null ? [] : said(chip, rest)),
      ];
    }
    case 'ioc-returned': {
      const on = order?.onBook ? iocKey(event.order) : chip;
      return [
        trail(on, 'ioc'),
        note(on, `${formatShares(event.unfilled)} unfilled\n${agree(event.unfilled, 'come')} back`, 'ioc'),
      ];
    }
    case 'trade-now':
      return [
        ...said(chip, 'Trade Now\nit will take', 'warn'),
        ...event.lockedBy
          .slice(0, 4)
          .flatMap((name): Remark[] => [
            { kind: 'arrow', from: chip, to: orderKey(name), tone: 'warn' },
            ring(orderKey(name), 'warn'),
          ]),
        ...event.lockedBy.slice(0, 1).map((name) => {
          const verb = orderIn(shot.book, name)?.ranked === order?.ranked ? 'locks' : 'crosses';
          return note(orderKey(name), `${verb} ${shorten(event.order, 10)}`);
        }),
      ];
    case 'held':
      return said(chip, `held: ${LACKS[event.lack]}`, 'warn');
    case 'cancelled':
    case 'rejected':
      return [note(chip, `${event.kind}: ${REASONS[event.reason]}`, 'bad')];
    case 'modified':
      return said(chip, event.keepsPlace ? 'smaller, kept its place' : 'modified, loses its place');
    case 'repriced':
      return [trail(chip), ...said(chip, `ranks at ${formatPrice(event.ranked)}\nsame timestamp`)];
    case 'range-moved': {
      const range = event.rangeEnd === null ? 'no range now' : `range now to ${formatPrice(event.rangeEnd)}`;
      return said(chip, `${range}\nkept its place`);
    }
    case 'collar-set':
      return said(chip, `collar ${formatPrice(event.collar)}`);
    case 'refreshed':
      return said(chip, `shows ${formatShares(event.size)} more\nnew timestamp`);
    case 'ignored':
      return order && !isFinished(order) ? said(chip, 'nothing changes') : [];
  }
}

export function storyOf(shot: Shot): Remark[] {
  const { lead, actors, book } = shot;
  const told = lead ? remarksOn(lead, shot) : [];
  if (shot.view === 'public') return [...told, ...actors.map((name) => ring(orderKey(name)))];

  const waiting = book.iocs.slice(0, 3).flatMap((ioc): Remark[] => {
    const key = iocKey(ioc.order, ioc.venue === null ? null : ioc.id);
    return actors[0] === ioc.order || ioc.due <= book.time ? [] : [note(key, 'in flight', 'ioc')];
  });
  return [...told, ...waiting];
}
