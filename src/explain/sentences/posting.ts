import type { EntryCause, Posted } from '../../engine/events.ts';
import { formatPrice } from '../../engine/price.ts';
import { opposite } from '../../engine/side.ts';
import type { Company, Scene, SceneOrder } from '../scene.ts';
import { agree, count, sentences, SIDE_WORDS } from '../words.ts';
import { CAUSES } from './entry.ts';
import { aheadOf, behind, listOf, orderIn, pegOf, said, type Said, type Teller } from './telling.ts';

interface Posting {
  readonly posted: Posted;
  readonly order: SceneOrder;
  readonly scene: Scene;

  readonly ahead: Company;
}

function onePrice({ ranked, shown }: Posted): boolean {
  return shown === null || shown === ranked;
}

/** `at 11.00`, `hidden at 11.00`, or both prices where they differ. */
export function placement({ ranked, shown }: Posted): string {
  if (shown === null) return `hidden at ${formatPrice(ranked)}`;
  return shown === ranked
    ? `at ${formatPrice(ranked)}`
    : `ranked at ${formatPrice(ranked)} and shown at ${formatPrice(shown)}`;
}

function keptBackNote({ posted, order }: Posting): string | null {
  const contra = SIDE_WORDS[opposite(order.spec.side)].quote;
  if (posted.keptBack === null) return null;
  if (posted.keptBack === 'shown-order')
    return `As Post-Only, it stays a tick clear of this book's best shown ${contra}.`;
  if (posted.shown !== null)
    return `Showing its own price, ${formatPrice(posted.price)}, would lock or cross the away ${contra}.`;
  return posted.price === posted.ranked
    ? null
    : `Its own price, ${formatPrice(posted.price)}, would cross the away ${contra}.`;
}

function lockNote({ posted, order, scene }: Posting): string | null {
  const contra = opposite(order.spec.side);
  // The filed clause of TYPE-5 is the one that lets Post-Only cross.
  if (posted.rule === 'TYPE-5' && posted.standing === 'filed')
    return `It crosses a hidden ${SIDE_WORDS[contra].quote} without taking.`;
  const locked = scene.queue(contra, posted.ranked);
  return locked.orders === 0 ? null : `It locks ${listOf(locked)} without taking.`;
}

function rangeNote({ posted: { rangeEnd }, order }: Posting): string | null {
  return rangeEnd === null
    ? null
    : `Its range ${SIDE_WORDS[order.spec.side].asFarAs} ${formatPrice(rangeEnd)} stays hidden.`;
}

function routingNote({ posted: { rangeEnd }, order: { spec } }: Posting): string | null {
  if (!spec.route) return null;
  const reach =
    rangeEnd === null
      ? 'at its price'
      : `in its range, ${SIDE_WORDS[spec.side].asFarAs} ${formatPrice(rangeEnd)}`;
  return spec.route === 'reactive'
    ? `Being reactive, it will go after any away quote ${reach}.`
    : `Being ${spec.route}, it will not go after a later away quote ${reach}.`;
}

function reserveNote({ posted: { size, reserve } }: Posting): string | null {
  return reserve === 0
    ? null
    : `It shows ${count(size - reserve)}, and ${count(reserve)} ${agree(reserve, 'stay')} in reserve.`;
}

function attributeNote({ posted, order }: Posting): string | null {
  const minimum = Math.min(order.spec.minimum?.size ?? 0, posted.size);
  if (order.tradeNow) return `It has Trade Now${minimum ? ` and a minimum of ${count(minimum)}` : ''}.`;
  return minimum ? `It has a minimum of ${count(minimum)}.` : null;
}

/** MATCH-1: why a newcomer is not last. */
function overtakingNote({ posted, order, scene }: Posting): string | null {
  if (posted.shown !== posted.ranked) return null;
  const passed = scene.behind(order.spec.side, posted.ranked, order.name);
  return passed.orders === 0 ? null : `Being shown, it goes ahead of the hidden shares of ${listOf(passed)}.`;
}

function bestPriceNote({ posted: { shown }, order, scene }: Posting): string | null {
  const { side } = order.spec;
  const sets = shown !== null && scene.nbbo[side] === shown && scene.before.nbbo[side] !== shown;
  return sets ? `That is the new best ${SIDE_WORDS[side].quote}.` : null;
}

/** A room takes in one remark, so the first that applies is made. */
const NOTES = [
  keptBackNote,
  lockNote,
  routingNote,
  rangeNote,
  reserveNote,
  attributeNote,
  overtakingNote,
  bestPriceNote,
];

function tellArrival(posting: Posting): Said {
  const { posted, order, scene, ahead } = posting;
  const size = `${order.filled > 0 ? 'its other ' : ''}${count(posted.size)}`;
  const prices = onePrice(posted) ? ` at ${formatPrice(posted.ranked)}` : `, ${placement(posted)}`;
  const unpegged = posted.rule === 'PEG-7' || posted.rule === 'OLD-8';
  const peg = unpegged ? null : pegOf(order, scene);
  const pegging = peg ? `, ${peg}${posted.price === order.spec.limit ? ' and at its limit' : ''}` : '';
  const { aQuote, quote } = SIDE_WORDS[order.spec.side];
  const what = posted.shown === null ? `a hidden ${quote}` : aQuote;
  return said(
    `${order.name} posts ${what}`,
    sentences(
      `${order.name} posts ${what} for ${size}${prices}${pegging}${behind(ahead)}.`,
      unpegged
        ? 'It has no peg price, so it stands at its limit until it has one.'
        : NOTES.reduce<string | null>((note, write) => note ?? write(posting), null),
    ),
  );
}

/** Null if the order has not lost its place to anyone. */
function overtakers({ order, scene }: Posting): Company | null {
  const was = scene.before.order(order.name);
  const lostTo = was && scene.overtakers(was);
  return lostTo?.orders ? lostTo : null;
}

function placeNote(posting: Posting, lostTo: Company | null): string {
  if (lostTo) return `It has lost its place, and now stands behind ${listOf(lostTo)}.`;
  return posting.ahead.orders === 0
    ? 'It is first in line there.'
    : `It stands${behind(posting.ahead).slice(1)}.`;
}

function tellReEntry(posting: Posting): Said {
  const { posted, order } = posting;
  const lostTo = overtakers(posting);
  return said(
    lostTo ? `${order.name} re-enters and loses its place` : `${order.name} re-enters`,
    `${order.name} re-enters with ${count(posted.size)} ${placement(posted)} and a new timestamp. ${placeNote(posting, lostTo)}`,
  );
}

function tellModify(posting: Posting): Said {
  const { posted, order } = posting;
  const lostTo = overtakers(posting);
  return said(
    lostTo ? `${order.name} loses its place` : `${order.name} posts again as new`,
    `${order.name} posts again as a new order, ${count(posted.size)} ${placement(posted)}. ${keptBackNote(posting) ?? placeNote(posting, lostTo)}`,
  );
}

/** `moves from 10.98 to 10.99`, by the price at which it ranks. */
function move({ posted, order, scene }: Posting): string {
  const from = scene.before.order(order.name)?.ranked ?? null;
  if (!onePrice(posted)) return `is now ${placement(posted)}`;
  if (from === null || from === posted.ranked)
    return `${posted.shown === null ? 'ranks' : 'now shows'} at ${formatPrice(posted.ranked)}`;
  return `moves from ${formatPrice(from)} to ${formatPrice(posted.ranked)}`;
}

const newTimestamp = ({ ahead }: Posting): string => `It gets a new timestamp${behind(ahead)}.`;

function tellPegMove(posting: Posting): Said {
  const { posted, order, scene } = posting;
  const limit = onePrice(posted) && posted.ranked === order.spec.limit ? ', its limit' : '';
  return said(
    CAUSES.peg(order, scene).headline,
    `${order.name} is ${pegOf(order, scene) ?? 'pegged'}, so it ${move(posting)}${limit}. ${newTimestamp(posting)}`,
  );
}

function tellFollow(posting: Posting): Said {
  const why = CAUSES.follow(posting.order, posting.scene);
  return said(
    why.headline,
    `${why.sentence}, so ${posting.order.name} ${move(posting)}. ${newTimestamp(posting)}`,
  );
}

function tellRelease({ posted, order, scene, ahead }: Posting): Said {
  const why = CAUSES.release(order, scene);
  return said(
    why.headline,
    `${why.sentence}, so it posts ${count(posted.size)} ${placement(posted)}${behind(ahead)}.`,
  );
}

function tellResume(posting: Posting): Said {
  const { posted, order, scene } = posting;
  if (scene.before.order(order.name)?.timestamp !== posted.timestamp) return tellPegMove(posting);
  return said(
    CAUSES.resume(order, scene).headline,
    `${order.name} stood aside while shown prices moved. Its price is still ${formatPrice(posted.price)}, so it keeps its timestamp.`,
  );
}

/** It was off the book while its IOCs were out, and others may have got ahead meanwhile. */
function tellRemainder(posting: Posting): Said {
  const { posted, order, scene } = posting;
  const lostTo = overtakers(posting);
  const first = (scene.before.order(order.name)?.ranked ?? null) === null;
  const why = order.spec.route
    ? `${order.name} has nothing more within reach, so it`
    : `Now that its IOC is back, ${order.name}`;
  const posts = first ? 'posts' : 'posts again';
  return said(
    `${order.name} ${posts}${lostTo ? ' and loses its place' : ''}`,
    `${why} posts ${count(posted.size)} ${placement(posted)}${first ? '' : ' with a new timestamp'}. ${placeNote(posting, lostTo)}`,
  );
}

const POSTINGS: Readonly<Record<EntryCause, (posting: Posting) => Said>> = {
  arrival: tellArrival,
  peg: tellPegMove,
  follow: tellFollow,
  release: tellRelease,
  modify: tellModify,
  're-entry': tellReEntry,
  resume: tellResume,
  return: tellRemainder,
  react: tellRemainder,
};

export const tellPosted: Teller<Posted> = (posted, scene) => {
  const order = orderIn(scene, posted.order);
  const ahead = aheadOf(scene, order.name, order.spec.side, posted.ranked);
  return POSTINGS[posted.cause]({ posted, order, scene, ahead });
};
