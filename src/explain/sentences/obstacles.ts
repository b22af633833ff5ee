import type { Blocked } from '../../engine/events.ts';
import type { Obstacle } from '../../engine/obstacles.ts';
import { formatPrice } from '../../engine/price.ts';
import { opposite } from '../../engine/side.ts';
import { TYPE_NAMES } from '../describe.ts';
import type { Scene, SceneOrder } from '../scene.ts';
import { count, SIDE_WORDS } from '../words.ts';
import { orderIn, said, type Teller } from './telling.ts';

type Clause<Kind> = (obstacle: Kind, taker: SceneOrder, scene: Scene) => string;
type Clauses = {
  readonly [Kind in Obstacle['kind']]: Clause<Obstacle & { kind: Kind }>;
};

const CLAUSES: Clauses = {
  'trade-through': ({ away }, { spec }) =>
    `that would trade through the away ${SIDE_WORDS[opposite(spec.side)].quote} of ${formatPrice(away)}`,
  locked: ({ contra, lockPrice, rule }, { spec }, scene) => {
    const { quote, trader, beyond } = SIDE_WORDS[spec.side];
    const verb = orderIn(scene, contra).ranked === lockPrice ? 'locked' : 'crossed';
    const locker = rule === 'OLD-9' ? `an older ${quote}` : `a shown ${quote}`;
    return `${contra} is already ${verb} by ${locker}, so only a ${trader} priced ${beyond} ${formatPrice(lockPrice)} can take it`;
  },
  'contra-minimum': ({ contra, minimum, available }, { name }) =>
    `${contra} needs at least ${count(minimum)} in one fill and ${name} has only ${count(available)} for it`,
  'own-minimum': ({ minimum, available, each }, { name }) =>
    `${name} needs at least ${count(minimum)} ${each ? 'in each fill' : 'at once'} and can get only ${count(available)}`,
  'post-only': ({ price }, { spec, price: own }) => {
    const atOwnPrice = spec.type === 'midpoint-post-only' || price === (spec.limit ?? own);
    return `a ${TYPE_NAMES[spec.type]} order ${atOwnPrice ? 'does not take at its own price' : 'needs more price improvement to take'}`;
  },
  collar: ({ collar }, { name, spec }) =>
    `that is ${SIDE_WORDS[spec.side].beyond} ${name}'s collar of ${formatPrice(collar)}`,
  unseen: ({ blindTo }, { name, spec }) =>
    `under these rules a posted ${spec.route} order with a pegged range, like ${name}, ${blindTo === 'all' ? 'no longer looks at the book' : 'does not see hidden orders'}`,
};

/** What stands in the taker's way, as a clause that follows "but". */
export function obstacleClause(obstacle: Obstacle, taker: SceneOrder, scene: Scene): string {
  return (CLAUSES[obstacle.kind] as Clause<Obstacle>)(obstacle, taker, scene);
}

export function nearMiss(obstacle: Obstacle, taker: SceneOrder, byRange: boolean, scene: Scene): string {
  const reach = `${taker.name}${byRange ? "'s range" : ''} reaches ${obstacle.contra} at ${formatPrice(obstacle.price)}`;
  return `${reach}, but ${obstacleClause(obstacle, taker, scene)}.`;
}

export const tellBlocked: Teller<Blocked> = ({ order, obstacle, byRange }, scene) =>
  said(`${order} cannot take ${obstacle.contra}`, nearMiss(obstacle, orderIn(scene, order), byRange, scene));
