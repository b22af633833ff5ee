import type { Blocked } from '../../engine/events.ts';
import type { Obstacle } from '../../engine/obstacles.ts';
import { formatPrice } from '../../engine/price.ts';
import { opposite } from '../../engine/side.ts';
import { TYPE_NAMES } from '../describe.ts';
import type { SceneOrder } from '../scene.ts';
import { count, SIDE_WORDS } from '../words.ts';
import { orderIn, said, type Teller } from './telling.ts';

type Clauses = {
  readonly [Kind in Obstacle['kind']]: (obstacle: Obstacle & { kind: Kind }, taker: SceneOrder) => string;
};

const CLAUSES: Clauses = {
  'trade-through': ({ away }, { spec }) =>
    `that would trade through the away ${SIDE_WORDS[opposite(spec.side)].quote} of ${formatPrice(away)}`,
  locked: ({ contra, lockPrice }, { spec }) => {
    const { aQuote, trader, beyond } = SIDE_WORDS[spec.side];
    return `${aQuote} already locks or crosses ${contra}, so only a ${trader} priced ${beyond} ${formatPrice(lockPrice)} can take it`;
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
  unseen: (_, { name }) => `under these rules ${name} does not see hidden orders`,
};

/** What stands in the taker's way, as a clause that follows "but". */
export function obstacleClause(obstacle: Obstacle, taker: SceneOrder): string {
  return (CLAUSES[obstacle.kind] as (obstacle: Obstacle, taker: SceneOrder) => string)(obstacle, taker);
}

export function nearMiss(obstacle: Obstacle, taker: SceneOrder, byRange: boolean): string {
  const reach = `${taker.name}${byRange ? "'s range" : ''} reaches ${obstacle.contra} at ${formatPrice(obstacle.price)}`;
  return `${reach}, but ${obstacleClause(obstacle, taker)}.`;
}

export const tellBlocked: Teller<Blocked> = ({ order, obstacle, byRange }, scene) =>
  said(`${order} cannot take ${obstacle.contra}`, nearMiss(obstacle, orderIn(scene, order), byRange));
