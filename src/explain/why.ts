import type { CancelReason, RejectReason } from '../engine/events.ts';
import type { Hindrance } from '../engine/obstacles.ts';
import { formatPrice } from '../engine/price.ts';
import { filed, modelled, published, type RuleId, type Ruling } from '../engine/rules.ts';
import { beyond, opposite } from '../engine/side.ts';
import { speaksOuch } from '../engine/validation.ts';
import { cited } from './citations.ts';
import { protocolName } from './describe.ts';
import type { Explanation } from './narration.ts';
import type { Scene, SceneOrder } from './scene.ts';
import { nearMiss } from './sentences/obstacles.ts';
import { iocName, orderIn } from './sentences/telling.ts';
import { count, duration, sentences, shares, SIDE_WORDS } from './words.ts';

type Answer<Kind> = (hindrance: Hindrance & { kind: Kind }, order: SceneOrder, scene: Scene) => string;

const IDLE_TRADE_NOW: Partial<Record<RuleId, string>> = {
  'OLD-1': 'Under these rules Trade Now acts only at the moment when the locking order posts.',
  'OLD-9': 'Under these rules a Midpoint Peg Post-Only order does not set off Trade Now.',
  'OLD-10':
    'Under these rules its owner must send a Trade Now instruction, which works only against a shown order.',
};

const ANSWERS: { readonly [Kind in Hindrance['kind']]: Answer<Kind> } = {
  held: ({ until }, { name }, { time }) =>
    sentences(
      `${name} has no peg price, so it is held off the book.`,
      until !== null && `It is cancelled unless it gets one within ${duration(Math.max(0, until - time))}.`,
    ),
  'in-flight': ({ size, venue, due }, { name }, { time }) =>
    `${iocName(name, venue)} is in flight with ${shares(size)}, and lands ${due > time ? `in ${duration(due - time)}` : 'next'}.`,
  entering: (_, { name }) => `${name} is still being entered. Step on to see what it does.`,
  'about-to-take': ({ contra }, { name }) => `Nothing is in the way: ${name} is about to go after ${contra}.`,
  'out-of-reach': ({ reach, byRange, nearest }, { name, spec }) => {
    const { trader } = SIDE_WORDS[opposite(spec.side)];
    if (!nearest) return `There is no ${trader} on this book for ${name}.`;
    const within = byRange
      ? `inside ${name}'s range, ${SIDE_WORDS[spec.side].asFarAs} ${formatPrice(reach)}`
      : `at ${formatPrice(reach)} or ${SIDE_WORDS[spec.side].behind}`;
    return `No ${trader} rests ${within}. The nearest is ${nearest.order} at ${formatPrice(nearest.price)}.`;
  },
  obstacle: ({ obstacle }, order, scene) => {
    const { spec, price, rangeEnd } = order;
    return nearMiss(
      obstacle,
      order,
      rangeEnd !== null && price !== null && beyond(spec.side, obstacle.price, price),
      scene,
    );
  },
  'resting-lock': ({ contra, price, rule }, { name, spec, ranked, tradeNow }) => {
    const verb = ranked !== null && beyond(spec.side, ranked, price) ? 'crosses' : 'locks';
    const why =
      IDLE_TRADE_NOW[rule] ??
      (tradeNow
        ? `Nothing has set off ${name}'s Trade Now.`
        : 'A resting order takes only by Trade Now or Discretion.');
    return `${name} ${verb} ${contra} at ${formatPrice(price)}, but both are resting. ${why}`;
  },
  'contra-in-flight': ({ contra }, { name }) =>
    `${iocName(contra, null)} is in flight on the other side, so ${name} generates none until it lands.`,
  'not-routing': ({ venue, price, routable }, { name, spec }) => {
    const quote = `${venue === 'AWAY' ? 'The away' : `${venue}'s`} ${SIDE_WORDS[opposite(spec.side)].quote} at ${formatPrice(price)}`;
    return `${quote} is within reach, but ${name} does not route${routable ? ' once it has posted' : ' to other venues'}.`;
  },
};

/** One answer to "why has it not traded?". */
export function explainHindrance(hindrance: Hindrance, orderName: string, scene: Scene): Explanation {
  const answer = ANSWERS[hindrance.kind] as Answer<Hindrance['kind']>;
  return cited(answer(hindrance, orderIn(scene, orderName), scene), hindrance, scene.settings.venue);
}

type Ending = (order: SceneOrder) => readonly [because: string, ruling: Ruling];

const midpointPostOnly = ({ spec }: SceneOrder): boolean => spec.type === 'midpoint-post-only';

function noPegPriceRule(order: SceneOrder): Ruling {
  if (order.status === 'rejected' && midpointPostOnly(order)) return filed('TYPE-6');
  if (speaksOuch(order.spec)) return (order.status === 'rejected' ? filed : modelled)('PEG-8');
  return order.ioc && order.status !== 'rejected'
    ? modelled('PEG-6')
    : filed(order.spec.route ? 'PEG-7' : 'OLD-8');
}

const ENDINGS: Readonly<Record<CancelReason | RejectReason, Ending>> = {
  user: () => ['its owner withdrew it', modelled('MATCH-5')],
  ioc: () => ['an IOC order cannot rest', published('MATCH-4')],
  invalid: ({ status }) =>
    status === 'rejected'
      ? ['its terms are not allowed', modelled('TYPE-8')]
      : ['it had no valid price to show', modelled('TYPE-4')],
  protocol: ({ spec }) => [`${protocolName(spec)} does not carry all that it asked for`, modelled('TYPE-9')],
  'market-hours': (order) => [
    'pegs work only in market hours',
    order.status === 'rejected' ? filed(midpointPostOnly(order) ? 'TYPE-6' : 'PEG-10') : modelled('PEG-10'),
  ],
  'no-peg-price': (order) => ['it had no peg price and could not be held', noPegPriceRule(order)],
  'sub-dollar': ({ status }) => [
    'Midpoint Peg Post-Only must be priced above 1.00',
    (status === 'rejected' ? filed : modelled)('TYPE-6'),
  ],
  'hold-expired': () => ['its hold ran out with no peg price', filed('PEG-6')],
  'midpoint-moved': ({ spec }) => [
    `the midpoint moved ${SIDE_WORDS[spec.side].behind} its price, which is fixed on ${protocolName(spec)}`,
    modelled('PEG-8'),
  ],
  collar: ({ spec, collar }) => [
    `its price went ${SIDE_WORDS[spec.side].beyond} its collar${collar === null ? '' : ` of ${formatPrice(collar)}`}`,
    filed('PEG-9'),
  ],
  runaway: () => ['it was about to enter again for the 1,000th time', modelled('SEQ-2')],
};

/** How a finished order ended. Give the event that ended it as `decidedBy`, if it is to hand, for the exact clause. */
export function explainEnding(orderName: string, scene: Scene, decidedBy?: Ruling): Explanation {
  const order = orderIn(scene, orderName);
  const { venue } = scene.settings;
  if (order.status === 'filled' || order.reason === null) {
    return cited(`${orderName} is filled: it traded ${shares(order.filled)}.`, published('MATCH-1'), venue);
  }
  const [because, ruling] = ENDINGS[order.reason](order);
  const outcome =
    order.status === 'rejected'
      ? 'was rejected'
      : order.filled > 0
        ? `traded ${count(order.filled)}, and the rest was cancelled`
        : 'was cancelled';
  return cited(`${orderName} ${outcome}: ${because}.`, decidedBy ?? ruling, venue);
}
