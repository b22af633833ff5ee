import type {
  Accepted,
  Blocked,
  Cancelled,
  EngineEvent,
  Lapsed,
  Modified,
  Posted,
  Printed,
  Trade,
} from '../../engine/events.ts';
import { formatPrice, type Price } from '../../engine/price.ts';
import { opposite, reaches } from '../../engine/side.ts';
import type { Scene } from '../scene.ts';
import { agree, capitalise, count, sentences, shares, SIDE_WORDS } from '../words.ts';
import { obstacleClause } from './obstacles.ts';
import { aheadOf, behind, orderIn, said, type Said, type Teller } from './telling.ts';
import { raceWon, remainder } from './trades.ts';

/** `bid at 11.00` */
function standing(name: string, scene: Scene): string {
  const { spec, price } = orderIn(scene, name);
  return `${SIDE_WORDS[spec.side].quote} at ${formatPrice(price as Price)}`;
}

function lockNote({ order: name, ranked }: Posted, scene: Scene): string | null {
  const { side } = orderIn(scene, name).spec;
  const contra = scene.nbbo[opposite(side)];
  if (contra === null || !reaches(side, ranked, contra)) return null;
  const { quote } = SIDE_WORDS[opposite(side)];
  return `It ${ranked === contra ? 'locks' : 'crosses'} the ${quote} of ${formatPrice(contra)}, but a record is not matched afresh.`;
}

const tellAdd: Teller<Posted> = (lead, scene, events) => {
  const { order: name, size, ranked } = lead;
  const { spec, filled } = orderIn(scene, name);
  const { quote, aQuote } = SIDE_WORDS[spec.side];
  const terms = `${count(size)} at ${formatPrice(ranked)}`;
  const place = behind(aheadOf(scene, name, spec.side, ranked));
  const old = events.find((event): event is Accepted => event.kind === 'accepted')?.replaces;
  const what =
    filled > 0
      ? `The rest of ${name} posts as`
      : old
        ? `The record replaces ${old} with ${name},`
        : `The record adds ${name},`;
  return said(
    old ? `${name} replaces ${old}` : `${name} ${quote}s ${terms}`,
    sentences(`${what} ${aQuote} for ${terms}${place}.`, lockNote(lead, scene)),
  );
};

const tellArrival: Teller<Accepted> = ({ order: name, spec, price, replaces }) => {
  const terms = `${SIDE_WORDS[spec.side].aQuote} for ${count(spec.size)} at ${formatPrice(price as Price)}`;
  return said(
    `${name} arrives to ${spec.side} ${count(spec.size)}`,
    `The record ${replaces ? `replaces ${replaces} with` : 'adds'} ${name}, ${terms}. It reaches an order of yours.`,
  );
};

const tellCut: Teller<Cancelled | Modified> = ({ order: name, rule }, scene) => {
  const left = orderIn(scene, name).onBook;
  const gone = (scene.before.order(name)?.onBook ?? left) - left;
  const keeps = left > 0 && `It keeps its place with ${count(left)} left.`;
  if (rule === 'REC-3') {
    return said(
      `${name} still loses ${count(gone)}`,
      sentences(
        `In the record, ${name} traded the ${shares(gone)} that went to you. ${gone === 1 ? 'It is' : 'They are'} removed, so that later rows stay true.`,
        keeps,
      ),
    );
  }
  return left === 0
    ? said(
        `${name} is cancelled`,
        `The record cancels ${name}, the ${standing(name, scene)} for ${count(gone)}.`,
      )
    : said(
        `${name} is cut to ${count(left)}`,
        sentences(`The record cancels ${count(gone)} of ${name}, the ${standing(name, scene)}.`, keeps),
      );
};

/** Why a recorded taker comes to an order of the user's. */
function diversion({ taker, takerSide, maker, price, rule }: Trade, scene: Scene): string {
  const { spec } = orderIn(scene, taker);
  const { trader } = SIDE_WORDS[takerSide];
  const target = rule === 'REC-3' && spec.aimedAt;
  const recorded = formatPrice(spec.limit as Price);
  const edge = price === spec.limit ? 'is ahead in line' : 'has a better price';
  return `In the record, a ${trader} takes ${target || 'a hidden order'} at ${recorded}, but ${maker} ${edge}.`;
}

const tellTrade: Teller<Trade> = (trade, scene) => {
  const { taker, takerSide, maker, size, price, rule } = trade;
  const { trader, trades, counterparty } = SIDE_WORDS[takerSide];
  const at = `${count(size)} at ${formatPrice(price)}`;
  const race = raceWon(trade, scene.iocs);
  const rest = remainder(maker, trade, scene);
  if (rule === 'REC-1') {
    const { ranked } = orderIn(scene, maker);
    const shown = ranked === price ? '' : `, though it showed ${formatPrice(ranked as Price)}`;
    const deal =
      orderIn(scene, taker).filled > size
        ? `The ${trader}'s other ${count(size)} ${agree(size, 'trade')}`
        : `A recorded ${trader} trades ${count(size)}`;
    return said(
      `A ${trader} takes ${at}`,
      sentences(`${deal} with ${maker} at ${formatPrice(price)}${race || shown}.`, rest),
    );
  }
  const makers = SIDE_WORDS[opposite(takerSide)].trades;
  const deal =
    rule === 'REC-2'
      ? `${taker} meets ${maker}, and ${trades} ${count(size)} ${counterparty} it at ${formatPrice(price)}.`
      : `${diversion(trade, scene)} So ${maker} ${makers} ${at}.`;
  return said(`${maker} ${makers} ${at}`, sentences(deal, rest));
};

const tellPassedOver: Teller<Blocked> = ({ order: name, obstacle }, scene) => {
  const order = orderIn(scene, name);
  const taker = { ...order, name: `the ${SIDE_WORDS[order.spec.side].trader}` };
  return said(
    `${capitalise(taker.name)} passes over ${obstacle.contra}`,
    `${obstacle.contra} is better placed than ${order.spec.aimedAt}, which the record executes, but ${obstacleClause(obstacle, taker, scene)}.`,
  );
};

export const tellPrinted: Teller<Printed> = ({ size, price, side }) => {
  const printed = `${agree(size, 'trade')} at ${formatPrice(price)}`;
  return said(
    `${count(size)} ${printed}, unseen`,
    side === null
      ? `In the record, ${shares(size)} ${printed} with no shown order. It gives no side, so the trade only goes on the tape.`
      : `A hidden ${SIDE_WORDS[side].quote} in the record trades ${count(size)} at ${formatPrice(price)}. The book is unchanged.`,
  );
};

export const tellLapsed: Teller<Lapsed> = ({ target, command }, scene) =>
  said(
    `A recorded ${command} lapses`,
    `The record ${command === 'cancel' ? 'cancels' : 'executes'} ${target}, ${scene.order(target)?.filled ? 'but its shares have already traded here' : 'which is not on this book'}, so nothing changes.`,
  );

/** What is said of a beat that a recording leads; null if the usual words serve. */
export function tellRecorded(lead: EngineEvent, scene: Scene, events: readonly EngineEvent[]): Said | null {
  if (lead.kind === 'blocked') {
    return scene.order(lead.order)?.spec.aimedAt ? tellPassedOver(lead, scene, events) : null;
  }
  if (!lead.rule.startsWith('REC-')) return null;
  switch (lead.kind) {
    case 'accepted':
      return lead.spec.recorded ? tellArrival(lead, scene, events) : null;
    case 'posted':
      return orderIn(scene, lead.order).spec.recorded ? tellAdd(lead, scene, events) : null;
    case 'cancelled':
    case 'modified':
      return tellCut(lead, scene, events);
    case 'trade':
      return tellTrade(lead, scene, events);
    default:
      return null;
  }
}
