import type { Trade, TradeNowTriggered } from '../../engine/events.ts';
import { formatPrice } from '../../engine/price.ts';
import { beyond, opposite } from '../../engine/side.ts';
import type { Scene, SceneIoc } from '../scene.ts';
import { count, distinct, list, sentences, SIDE_WORDS } from '../words.ts';
import { tellRoutedTrade } from './routing.ts';
import { iocName, orderIn, said, type Said, type Teller } from './telling.ts';

/** `buys 200 from S at 11.03` */
function deal({ takerSide, size, maker, price }: Trade): string {
  const { trades, counterparty } = SIDE_WORDS[takerSide];
  return `${trades} ${count(size)} ${counterparty} ${maker} at ${formatPrice(price)}`;
}

function headline({ takerSide, size, price }: Trade, taker: string): string {
  return `${taker} ${SIDE_WORDS[takerSide].trades} ${count(size)} at ${formatPrice(price)}`;
}

/** DISC-7: `, ahead of A's Discretionary IOC`, if one in flight was sized for the maker's shares. */
export function raceWon(trade: Trade, iocs: readonly SceneIoc[]): string {
  const beaten = iocs.find(
    (ioc) => ioc.venue === null && ioc.order !== trade.taker && ioc.targets.includes(trade.maker),
  );
  return beaten ? `, ahead of ${iocName(beaten.order, null)}` : '';
}

/** That a maker keeps its place after a partial fill is our clause, so only a modelled trade says it. */
export function remainder(name: string, trade: Trade, scene: Scene): string | null {
  const { status, onBook, spec } = orderIn(scene, name);
  if (status === 'filled') return `${name} is filled.`;
  if (onBook === 0) return null;
  const mayClaimPlace = trade.standing === 'modelled' || trade.how === 'trade-now';
  return mayClaimPlace && spec.show === undefined
    ? `${name} keeps its place with ${count(onBook)} left.`
    : `${name} has ${count(onBook)} left.`;
}

/** MATCH-3 is the one case in which a trade is not at the resting order's price. */
function priceNote({ maker, price, takerSide }: Trade, scene: Scene): string | null {
  const { ranked } = orderIn(scene, maker);
  if (ranked === null || ranked === price) return null;
  return `${maker} ranks at ${formatPrice(ranked)}, but the shown ${SIDE_WORDS[takerSide].quote} that it crosses sets the price.`;
}

function tellEntryTrade(trade: Trade, scene: Scene): Said {
  const { taker, maker, takerSide, price } = trade;
  const own = orderIn(scene, taker).price;
  const race = raceWon(trade, scene.iocs);
  const improved =
    own !== null && beyond(takerSide, own, price) ? `, better than its own ${formatPrice(own)}` : '';
  const inRange = own !== null && beyond(takerSide, price, own) ? ', inside its range' : '';
  return said(
    race ? `${taker} gets there first` : headline(trade, taker),
    sentences(
      `${taker} ${deal(trade)}${race || improved || inRange}.`,
      priceNote(trade, scene) ?? remainder(maker, trade, scene),
    ),
  );
}

function tellTradeNowTrade(trade: Trade, scene: Scene): Said {
  return said(
    `${headline(trade, trade.taker)} as the taker`,
    sentences(
      `${trade.taker} ${deal(trade)}, as the taker although it was resting.`,
      priceNote(trade, scene) ?? remainder(trade.taker, trade, scene),
    ),
  );
}

function tellIocTrade(trade: Trade, scene: Scene): Said {
  const { taker } = trade;
  const { onBook, ranked, status } = orderIn(scene, taker);
  const complete = !scene.iocs.some((ioc) => ioc.id === trade.ioc);
  const keeps = complete && onBook > 0 && ranked !== null;
  return said(
    headline(trade, `${taker}'s IOC`),
    sentences(
      `${iocName(taker, null)} ${deal(trade)}.`,
      priceNote(trade, scene) ??
        (keeps
          ? `It filled completely, so ${taker} keeps its place with ${count(onBook)} at ${formatPrice(ranked)}.`
          : status === 'filled' && `${taker} is filled.`),
    ),
  );
}

const TRADES: Readonly<Record<Trade['how'], Teller<Trade>>> = {
  entry: tellEntryTrade,
  'trade-now': tellTradeNowTrade,
  'discretionary-ioc': tellIocTrade,
  routed: tellRoutedTrade,
};

export const tellTrade: Teller<Trade> = (trade, scene, events) => TRADES[trade.how](trade, scene, events);

export const tellTradeNow: Teller<TradeNowTriggered> = ({ order: name, lockedBy, rule }, scene) => {
  const { ranked, spec } = orderIn(scene, name);
  const lockers = distinct(lockedBy);
  const crosses = (locker: string): boolean => {
    const price = scene.order(locker)?.ranked ?? null;
    return price !== null && ranked !== null && beyond(opposite(spec.side), price, ranked);
  };
  const crossing = lockers.some(crosses);
  const verb = lockers.length === 1 ? (crossing ? 'crosses' : 'locks') : crossing ? 'lock or cross' : 'lock';
  const at = ranked === null ? '' : `, ${formatPrice(ranked)}`;
  const lock = `${list(lockers)} ${verb} ${name}'s hidden price${at}`;
  const trigger = rule === 'NOW-2' ? `${lock}, and nothing now stands in the way` : lock;
  const response =
    rule === 'OLD-10'
      ? `On its owner's instruction, ${name} takes`
      : `${name} has Trade Now, so it takes at once`;
  return said(`${name}'s Trade Now fires`, `${trigger}. ${response}.`);
};
