import type { Accepted, EngineEvent, Entered, EntryCause, Lifted, Rejected } from '../../engine/events.ts';
import { formatPrice } from '../../engine/price.ts';
import { opposite } from '../../engine/side.ts';
import { TYPE_NAMES } from '../describe.ts';
import { explainFault } from '../faults.ts';
import type { Scene, SceneOrder } from '../scene.ts';
import { agree, count, sentences, shares, SIDE_WORDS } from '../words.ts';
import { tellReaction } from './routing.ts';
import { orderIn, pegOf, referenceOf, said, type Said, type Teller } from './telling.ts';

/** The one thing most worth knowing about how a new order may take. */
function takingNote({ spec, ioc, rangeEnd }: Accepted): string | null {
  const { asFarAs } = SIDE_WORDS[spec.side];
  const contra = SIDE_WORDS[opposite(spec.side)];
  if (rangeEnd !== null && ioc)
    return `As an IOC order, it uses its range at once, ${asFarAs} ${formatPrice(rangeEnd)}.`;
  if (spec.route === 'direct')
    return 'As a direct order, it skips this book and looks to the other venues first.';
  if (spec.route) return 'Being routable, it looks at this book, and then at the other venues.';
  if (spec.iso) return `As an ISO, it may trade through the away ${contra.quote}.`;
  if (spec.minimum) {
    const from = spec.minimum.each ? `from each ${contra.trader}` : 'at once';
    return `It needs at least ${count(spec.minimum.size)} ${from}.`;
  }
  if (spec.type === 'post-only' || spec.type === 'midpoint-post-only') {
    return `As ${TYPE_NAMES[spec.type]}, it takes only at a better price than that.`;
  }
  return ioc ? 'As an IOC order, it will not rest.' : null;
}

export const tellAccepted: Teller<Accepted> = (lead, scene) => {
  const { order: name, spec, price } = lead;
  const peg = pegOf(orderIn(scene, name), scene);
  const at = price === null ? '' : ` at ${formatPrice(price)}`;
  return said(
    `${name} arrives to ${spec.side} ${count(spec.size)}`,
    sentences(
      `${name} arrives to ${spec.side} ${count(spec.size)}${at}${peg ? `, ${peg}` : ''}.`,
      takingNote(lead),
    ),
  );
};

export const tellRejected: Teller<Rejected> = ({ order, fault, spec }) =>
  said(`${order} is rejected`, `${order} is rejected. ${explainFault(fault, spec)}`);

const awayQuote = ({ spec }: SceneOrder): string => `away ${SIDE_WORDS[opposite(spec.side)].quote}`;

/** Why the order starts again: a headline, and a clause that ", so…" can follow. */
export const CAUSES: Readonly<Record<EntryCause, (order: SceneOrder, scene: Scene) => Said>> = {
  arrival: ({ name }) => said(`${name} enters the book`, `${name} has arrived`),
  peg: (order, scene) =>
    said(`${order.name} follows the ${referenceOf(order, scene)}`, `${order.name}'s peg price has changed`),
  follow: (order) =>
    said(`${order.name} follows the ${awayQuote(order)}`, `The ${awayQuote(order)} has changed`),
  release: ({ name }) => said(`${name}'s hold ends`, `${name} now has a peg price`),
  modify: ({ name }) => said(`${name} enters again as new`, `${name} was modified`),
  're-entry': ({ name }) => said(`${name} re-enters`, `${name}'s Discretionary IOC did not fill completely`),
  resume: ({ name }) => said(`${name} steps back in`, 'The shown prices have settled'),
  return: ({ name }) => said(`${name} starts again`, `${name}'s IOC is back`),
  react: (order) =>
    said(
      `${order.name} reacts to the ${awayQuote(order)}`,
      `An ${awayQuote(order)} has come within ${order.name}'s reach`,
    ),
};

const drawn = (events: readonly EngineEvent[]): boolean => events.some(({ rule }) => rule === 'ROUTE-6');

export const tellEntered: Teller<Entered> = ({ order: name, cause, size, price }, scene, events) => {
  const order = orderIn(scene, name);
  const why = CAUSES[cause](order, scene);
  const subject = why.sentence.startsWith(`${name} `) ? 'it' : name;
  if (cause === 'react') return tellReaction(order, drawn(events));
  if (cause === 'return' && order.spec.route) {
    return said(
      `${name} looks again`,
      `${name} still has ${count(size)} to ${order.spec.side}, so it looks again: at this book first, then at the other venues.`,
    );
  }
  const terms = `${order.spec.side} ${count(size)} at ${formatPrice(price)}`;
  return said(
    why.headline,
    `${why.sentence}, so ${subject} enters ${cause === 'release' ? 'the book' : 'again'} to ${terms}.`,
  );
};

export const tellLifted: Teller<Lifted> = ({ order: name, cause, size }, scene, events) => {
  const order = orderIn(scene, name);
  const leave = `${name}'s ${count(size)} resting ${size === 1 ? 'share leaves' : 'shares leave'} the book`;
  const returned = order.offBook - size;
  if (cause === 're-entry' && returned > 0) {
    return said(
      `${name} leaves the book`,
      `${leave} to merge with the ${count(returned)} that came back. ${name} gives up its timestamp.`,
    );
  }
  if (cause === 'react') return tellReaction(order, drawn(events));
  if (cause === 'return')
    return said(`${name} leaves the book`, `Under these rules ${leave} while its IOC is out.`);
  if (cause === 'resume') return said(`${name} stands aside`, `${leave} while the shown prices settle.`);
  return said(
    `${name} leaves the book`,
    `${CAUSES[cause](order, scene).sentence}, so ${name}'s ${shares(size)} ${agree(size, 'leave')} the book to start again.`,
  );
};
