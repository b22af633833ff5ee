import type { EngineEvent, Printed, Quoted, Trade } from '../../../engine/events.ts';
import { formatPrice, type Price } from '../../../engine/price.ts';
import { opposite, reaches, SIDES } from '../../../engine/side.ts';
import { agree, SIDE_WORDS } from '../../../explain/words.ts';
import { isFinished } from './bookTokens.ts';
import { CAUSES, DISPLACED, LACKS, obstacleWords, placeWords, REASONS } from './captions.ts';
import { orderIn } from './publicBook.ts';
import type { Shot } from './shot.ts';
import { formatShares, shorten } from './text.ts';
import { iocKey, orderKey, partKey, quoteKey, reserveKey } from './token.ts';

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
      : trade.makerReserve
        ? reserveKey(trade.maker)
        : partKey(trade.maker, trade.makerTimestamp),
  };
}

function tradeRemarks(trade: Trade, { book, before, view }: Shot): Remark[] {
  const text = `${formatShares(trade.size)} @ ${formatPrice(trade.price)}`;
  const print = { kind: 'print', price: trade.price, text, tone: 'trade' } as const;
  if (view === 'public') return [{ ...print, on: null }];
  const { taker, maker } = partiesOf(trade);
  if (trade.how === 'routed') {
    const quote = before.quotes.find(({ venue }) => venue === trade.maker)?.[opposite(trade.takerSide)];
    const found = trade.size - (quote?.size ?? trade.size);
    const hidden = found > 0 ? `\n${formatShares(found)} were hidden` : '';
    return [ring(taker, 'ioc'), ring(maker, 'trade'), { ...print, text: text + hidden, on: taker }];
  }
  const role = (word: string, name: string): string =>
    orderIn(book, name)?.status === 'filled' ? `${word}, filled` : word;
  const tone = trade.ioc === null ? 'plain' : 'ioc';
  const stays = trade.how !== 'entry' && (orderIn(book, trade.taker)?.onBook ?? 0) > 0;
  const landed = book.iocs.every((ioc) => ioc.id !== trade.ioc) && orderIn(book, trade.taker)?.offBook === 0;
  return [
    { kind: 'arrow', from: taker, to: maker, tone: trade.ioc === null ? 'trade' : 'ioc' },
    ring(maker, 'trade'),
    note(taker, stays && trade.ioc === null ? 'taker, keeps its place' : role('taker', trade.taker), tone),
    note(maker, role(trade.makerReserve ? 'maker, from reserve' : 'maker', trade.maker)),
    { ...print, on: maker },
    ...(stays && trade.ioc !== null && landed ? said(orderKey(trade.taker), 'kept its place') : []),
  ];
}

function printRemark({ size, price }: Printed, { view }: Shot): Remark {
  const text = `${formatShares(size)} @ ${formatPrice(price)}${view === 'public' ? '' : ', unseen'}`;
  return { kind: 'print', on: null, price, text, tone: 'trade' };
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

/** ROUTE-5: the posted routable orders that a new quote has come within reach of. A peg may yet be entered as new. */
function reachRemarks({ book, before }: Shot): Remark[] {
  const reached = Object.values(book.orders).filter(({ spec, onBook, rangeEnd, price, ranked }) => {
    const reach = rangeEnd ?? price;
    if (!spec.route || spec.peg || onBook === 0 || reach === null || ranked !== price) return false;
    const within = ({ away }: Shot['book']): boolean => {
      const quote = away[opposite(spec.side)];
      return quote !== null && reaches(spec.side, reach, quote);
    };
    return within(book) && !within(before);
  });
  return reached
    .slice(0, 3)
    .flatMap(({ name, spec }) =>
      spec.route === 'reactive' ? said(orderKey(name), 'in reach', 'warn') : said(orderKey(name), 'stays'),
    );
}

function remarksOn(event: EngineEvent, shot: Shot): Remark[] {
  if (event.kind === 'trade') return tradeRemarks(event, shot);
  if (event.kind === 'print') return [printRemark(event, shot)];
  if (event.kind === 'clock' || event.kind === 'setting' || event.kind === 'lapsed') return [];
  if (event.kind === 'quote') return [...quoteRemarks(event), ...reachRemarks(shot)];
  const chip = orderKey(event.order);
  const order = orderIn(shot.book, event.order);
  switch (event.kind) {
    case 'accepted':
      return said(chip, 'arriving\nnot yet in line');
    case 'entered':
      if (event.cause === 'react') return said(chip, 'reactive\nleaves the book', 'warn');
      return [trail(chip), ...said(chip, `${CAUSES[event.cause]}\nnot yet in line`)];
    case 'posted': {
      const tone = event.cause === 're-entry' || event.cause === 'return' ? 'warn' : 'plain';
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
      if (event.venue !== null) {
        const ioc = iocKey(event.order, event.ioc);
        return [
          // Later arrows would run over the IOCs that are already there.
          ...(event.place === 1 ? [{ kind: 'arrow', from: chip, to: ioc, tone: 'ioc' } as const] : []),
          ring(quoteKey(event.venue, opposite(order?.spec.side ?? 'buy')), 'ioc'),
          note(ioc, event.iso ? 'routed\nas an ISO' : 'routed', 'ioc'),
        ];
      }
      const from = iocKey(event.order);
      const targets = [...new Set(event.targets.map((target) => orderKey(target.order)))].slice(0, 4);
      const whole = ['OLD-3', 'OLD-4', 'OLD-5'].includes(event.rule);
      const gone = event.rule === 'OLD-3' ? 'not posted yet' : 'leaves the book';
      const rest = order?.onBook
        ? `${formatShares(order.onBook)} ${agree(order.onBook, 'stay')} in line`
        : null;
      return [
        ...targets.flatMap((to): Remark[] => [{ kind: 'arrow', from, to, tone: 'ioc' }, ring(to, 'ioc')]),
        note(from, whole ? 'Discretionary IOC\nfor the whole size' : 'Discretionary IOC', 'ioc'),
        ...(rest === null ? [] : said(chip, rest)),
        ...(whole ? said(chip, gone, 'warn') : []),
      ];
    }
    case 'ioc-returned': {
      const on = order?.onBook ? iocKey(event.order) : chip;
      return [
        event.venue === null
          ? trail(on, 'ioc')
          : { kind: 'arrow', from: iocKey(event.order, event.ioc), to: on, tone: 'ioc' },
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
      if (event.rule === 'REC-3') return [note(chip, DISPLACED, 'warn')];
      if (event.rule === 'REC-1') return [note(chip, 'cancelled in the record')];
      return [note(chip, `${event.kind}: ${REASONS[event.reason]}`, 'bad')];
    case 'modified':
      if (event.rule === 'REC-3') return said(chip, DISPLACED, 'warn');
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
      return [
        ...said(
          partKey(event.order, event.timestamp),
          `${formatShares(event.size)} from reserve\nnew timestamp`,
          'warn',
        ),
        ...(order &&
        shot.before.levels[order.spec.side].some(({ parts }) =>
          parts.some((part) => part.order === order.name && !part.reserve),
        )
          ? [note(chip, 'keeps its place')]
          : []),
      ];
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
