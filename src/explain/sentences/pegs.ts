import type { CollarSet, Held, Repriced } from '../../engine/events.ts';
import { formatPrice } from '../../engine/price.ts';
import { opposite } from '../../engine/side.ts';
import type { SceneOrder } from '../scene.ts';
import { duration, SIDE_WORDS } from '../words.ts';
import { orderIn, referenceOf, said, type Teller } from './telling.ts';

const missing =
  (quote: string) =>
  (order: SceneOrder): string =>
    referenceOf(order) === 'midpoint'
      ? `With no ${quote} there is no midpoint`
      : `There is no ${referenceOf(order)} to peg to`;

/** Why a peg has no price, as a clause that ", so…" can follow. */
const LACKS: Readonly<Record<Held['lack'], (order: SceneOrder) => string>> = {
  'no-bid': missing('bid'),
  'no-offer': missing('offer'),
  crossed: () => 'A crossed NBBO has no midpoint',
  'out-of-bounds': () => 'The peg works out to a price that is not allowed',
};

export const tellHeld: Teller<Held> = ({ order: name, lack, until }, scene) => {
  const wait =
    until === null
      ? 'It waits for a price, with no time limit.'
      : `It is cancelled unless it gets a price within ${duration(until - scene.time)}.`;
  return said(
    `${name} is held`,
    `${LACKS[lack](orderIn(scene, name))}, so ${name} is held off the book. ${wait}`,
  );
};

export const tellRepriced: Teller<Repriced> = ({ order: name, price, ranked }, scene) => {
  const away = `away ${SIDE_WORDS[opposite(orderIn(scene, name).spec.side)].quote}`;
  const from = scene.before.order(name)?.ranked ?? ranked;
  return from === ranked
    ? said(
        `${name} stays where it is`,
        `${name}'s peg price is now ${formatPrice(price)}, but the ${away} still keeps it at ${formatPrice(ranked)}. It keeps its timestamp.`,
      )
    : said(
        `${name} falls back to its shown price`,
        `The ${away} has moved, so ${name} now ranks at its shown price, ${formatPrice(ranked)}, instead of ${formatPrice(from)}. It keeps its timestamp.`,
      );
};

export const tellCollarSet: Teller<CollarSet> = ({ order: name, collar }, scene) => {
  const { side } = orderIn(scene, name).spec;
  return said(
    `${name}'s collar is set`,
    `The first ${SIDE_WORDS[opposite(side)].quote} since ${name} arrived sets its collar. It can never trade ${SIDE_WORDS[side].beyond} ${formatPrice(collar)}.`,
  );
};
