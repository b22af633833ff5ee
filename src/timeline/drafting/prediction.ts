import type { Instruction } from '../../market/instructions.ts';
import type { EngineEvent, Trade } from '../../engine/events.ts';
import { formatPrice, isValidPrice, isValidSize, type Price } from '../../engine/price.ts';
import { opposite, type Side } from '../../engine/side.ts';
import { describeOrder } from '../../explain/describe.ts';
import { venueName } from '../../explain/sentences/telling.ts';
import { capitalise, count, duration, SIDE_WORDS } from '../../explain/words.ts';
import { printExpectation } from '../../scenario/printing/print.ts';
import type { Expectation } from '../../scenario/statements.ts';
import { iocsIn, orderIn, standingOf, tradesIn, type Move } from './moves.ts';
import type { BookView, OrderView } from '../snapshot.ts';

interface Choice {
  readonly text: string;
  readonly claims: readonly Expectation[];
  readonly because: string;
}

/** The right choice, then the wrong ones. */
type Choices = [Choice, ...Choice[]];
type Deal = Pick<Trade, 'taker' | 'maker' | 'takerSide' | 'size' | 'price'>;

const NO_TRADE: Expectation = { kind: 'none', of: 'trade' };
/** More trades or IOCs than this do not fit in a choice. */
const MAX_IN_A_CHOICE = 3;

export function fitsInAChoice(events: readonly EngineEvent[]): boolean {
  return tradesIn(events).length <= MAX_IN_A_CHOICE && iocsIn(events).length <= MAX_IN_A_CHOICE;
}

export function announce(command: Instruction): string {
  switch (command.kind) {
    case 'order':
      return `${command.spec.name} arrives: ${describeOrder(command.spec)}.`;
    case 'quote': {
      const { venue, buy, sell } = command.quote;
      const bid = buy ? `a bid of ${formatPrice(buy.price)}` : 'no bid';
      const offer = sell ? `an offer of ${formatPrice(sell.price)}` : 'no offer';
      return `${capitalise(venueName(venue))} now has ${bid} and ${offer}.`;
    }
    case 'cancel':
      return `${command.order}'s owner sends a cancel.`;
    case 'trade-now':
      return `${command.order}'s owner sends a Trade Now instruction.`;
    case 'modify': {
      const size = command.size !== undefined && `its size to ${count(command.size)}`;
      const limit = command.price !== undefined && `its limit to ${formatPrice(command.price)}`;
      return `${command.order}'s owner changes ${[size, limit].filter(Boolean).join(' and ')}.`;
    }
    case 'market':
    case 'replay':
      return 'The market opens.';
    case 'advance':
      return `The market sends its next ${count(command.count)} commands.`;
    case 'wait':
      return `The clock moves on by ${duration(command.duration)}.`;
    case 'set':
      return `The ${command.setting} is set to ${duration(command.duration)}.`;
  }
}

function tell({ taker, maker, takerSide, size, price }: Deal): string {
  const { trades, counterparty } = SIDE_WORDS[takerSide];
  return `${taker} ${trades} ${count(size)} ${counterparty} ${venueName(maker)} at ${formatPrice(price)}`;
}

function falseTrade(deal: Deal, because: string): Choice {
  const { taker, maker, takerSide, size, price } = deal;
  const [buyer, seller] = takerSide === 'buy' ? [taker, maker] : [maker, taker];
  return { text: `${tell(deal)}.`, claims: [{ kind: 'trade', buyer, seller, size, price }], because };
}

/** The first order in line on a side, passing over those named. */
function firstInLine(book: BookView, side: Side, but: readonly string[]): OrderView | undefined {
  const parts = book.levels[side].flatMap((level) => level.parts);
  return orderIn(book, parts.find((part) => !but.includes(part.order))?.order);
}

function whoTrades({ command, events, story, after }: Move, trades: readonly Trade[], first: Trade): Choices {
  const choices: Choices = [
    { text: `${trades.map(tell).join(', then ')}.`, claims: tradesIn(events), because: story },
    { text: 'Nothing trades.', claims: [NO_TRADE], because: `There is a trade: ${tell(first)}.` },
  ];
  const prices = [first.taker, first.maker].map((name) => orderIn(after, name)?.price ?? null);
  const price = prices.find((each): each is Price => each !== null && trades.every((t) => t.price !== each));
  if (price !== undefined)
    choices.push(falseTrade({ ...first, price }, `They trade, but at ${formatPrice(first.price)}.`));
  const traders = trades.flatMap(({ taker, maker }) => [taker, maker]);
  // The likely mistake is about who meets the newcomer, and a newcomer may be the maker.
  const role = command.kind === 'order' && command.spec.name === first.maker ? 'taker' : 'maker';
  const other = firstInLine(after, role === 'taker' ? first.takerSide : opposite(first.takerSide), traders);
  if (other?.ranked) {
    const deal = {
      ...first,
      [role]: other.name,
      price: other.ranked,
      size: Math.min(first.size, other.onBook),
    };
    choices.push(falseTrade(deal, `${other.name} does not trade: ${tell(first)}.`));
  }
  return choices;
}

function whatIsSent({ events, story }: Move): Choices {
  const iocs = iocsIn(events);
  const sent = iocs.map(
    ({ order, size, price, venue }) =>
      `${order} sends an IOC for ${count(size)} at ${formatPrice(price)}${venue ? ` to ${venueName(venue)}` : ''}`,
  );
  return [
    { text: `${sent.join(', and ')}. Nothing has traded yet.`, claims: [...iocs, NO_TRADE], because: story },
    { text: 'No IOC is generated.', claims: [{ kind: 'none', of: 'ioc' }], because: `${sent[0]}.` },
  ];
}

function standingInWords({ name, status, onBook, ranked }: OrderView): string {
  if (status === 'resting' && ranked !== null)
    return `${name} rests with ${count(onBook)} at ${formatPrice(ranked)}`;
  return `${name} is ${status === 'held' ? 'held off the book' : status.replace('-', ' ')}`;
}

function whereItStands({ story, before }: Move, order: OrderView): Choices {
  const { spec, status } = order;
  const truth = standingInWords(order);
  const otherwise = (fate: Partial<OrderView>): Choice => ({
    text: `Nothing trades, and ${standingInWords({ ...order, ...fate })}.`,
    claims: [NO_TRADE, ...standingOf({ ...order, ...fate })],
    because: `Nothing trades, but ${truth}.`,
  });
  const price = order.price ?? spec.limit;
  const couldRest = price !== undefined && isValidPrice(price) && isValidSize(spec.size);
  const hasEnded = status === 'cancelled' || status === 'rejected';
  // A learner may well think that an order stays as it was.
  const was = orderIn(before, order.name);
  const unmoved = was?.status === 'resting' && standingInWords(was) !== truth ? [otherwise(was)] : [];
  return [
    { text: `Nothing trades, and ${truth}.`, claims: [NO_TRADE, ...standingOf(order)], because: story },
    ...unmoved,
    !hasEnded
      ? otherwise({ status: 'cancelled' })
      : otherwise(couldRest ? { status: 'resting', onBook: spec.size, ranked: price } : { status: 'held' }),
  ];
}

/** The trade that a learner might expect of an order that makes none. */
function temptingTrade({ events, after, story }: Move, order: OrderView): Choice[] {
  const { name, spec } = order;
  const block = events.find((event) => event.kind === 'blocked' && event.order === name);
  const contra =
    orderIn(after, block?.kind === 'blocked' ? block.obstacle.contra : undefined) ??
    firstInLine(after, opposite(spec.side), []);
  if (!contra?.ranked || contra.onBook === 0 || !isValidSize(spec.size)) return [];
  const size = Math.min(order.onBook + order.inFlight || spec.size, contra.onBook);
  const deal = { taker: name, maker: contra.name, takerSide: spec.side, size, price: contra.ranked };
  return [falseTrade(deal, block ? story : `${name} and ${contra.name} do not trade here.`)];
}

function choicesOf(move: Move): Choices | null {
  const trades = move.events.filter((event) => event.kind === 'trade');
  if (trades[0]) return whoTrades(move, trades, trades[0]);
  const order = orderIn(move.after, move.orders[0]);
  if (!order) return null;
  const choices = iocsIn(move.events).length > 0 ? whatIsSent(move) : whereItStands(move, order);
  const [right, ...wrong] = choices;
  const others = [...wrong, ...temptingTrade(move, order)];
  return [right, ...new Map(others.map((choice) => [choice.text, choice])).values()];
}

/** An `ask` line and its choices; null if the move touches no order. */
export function predictionOf(move: Move): string[] | null {
  const choices = choicesOf(move);
  if (!choices) return null;
  const [right] = choices;
  // In alphabetical order, so that its place does not give the right one away.
  const listed = choices.toSorted((a, b) => (a.text < b.text ? -1 : 1));
  return [
    `ask ${announce(move.command)} What happens?`,
    ...listed.flatMap((choice) => [
      `${choice === right ? 'right' : 'wrong'} ${choice.text}`,
      ...choice.claims.map((claim) => `  if ${printExpectation(claim)}`),
      `  because ${choice.because}`,
    ]),
  ];
}
