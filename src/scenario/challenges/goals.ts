import type { EngineEvent } from '../../engine/events.ts';
import { formatPrice, type Price } from '../../engine/price.ts';
import { beyond, opposite, type Side } from '../../engine/side.ts';
import { CONTRA_WORD, factInWords, QUOTE_WORD, RESTING_WORD, shares } from './goal-words.ts';
import type { Verdict } from '../lesson.ts';
import type { Expectation } from '../statements.ts';
import type { Goal, RestsGoal, TradedGoal } from '../teaching.ts';
import type { Trial } from './trial.ts';
import { actionsIn, agrees } from '../witness.ts';

type Finding = Verdict['goals'][number];

interface Fill {
  readonly size: number;
  readonly price: Price;
  readonly role: 'maker' | 'taker';
  readonly contra: string;
}

const TRADED = { buy: 'bought', sell: 'sold' } as const;
const MAX_TOLD = 3;

const total = (sizes: readonly { size: number }[]): number => sizes.reduce((sum, { size }) => sum + size, 0);

function listed(items: readonly string[]): string {
  const all = [...new Set(items)];
  const told =
    all.length > MAX_TOLD + 1 ? [...all.slice(0, MAX_TOLD), `${all.length - MAX_TOLD} others`] : all;
  return told.length > 1 ? `${told.slice(0, -1).join(', ')} and ${told.at(-1)}` : told.join('');
}

function fillsOf(trial: Trial, side: Side): Fill[] {
  return trial.trades.flatMap((trade) => {
    const { size, price, takerSide, taker, maker } = trade;
    const role = takerSide === side ? 'taker' : 'maker';
    return trial.isOwn(trade, role) ? [{ size, price, role, contra: role === 'taker' ? maker : taker }] : [];
  });
}

function traded(
  { side, size, limit, role, contra }: TradedGoal,
  trial: Trial,
  all: readonly Goal[],
): Finding {
  const fills = fillsOf(trial, side);
  const other = total(fillsOf(trial, opposite(side)));
  if (fills.length === 0) {
    const instead = other > 0 ? `, and ${TRADED[opposite(side)]} ${shares(other)}` : '';
    return { met: false, happened: `You ${TRADED[side]} nothing${instead}.` };
  }
  const fits = (fill: Fill): boolean =>
    !(typeof limit === 'number' && beyond(side, fill.price, limit)) &&
    (role ?? fill.role) === fill.role &&
    (contra ?? fill.contra) === fill.contra;
  const party = contra ? ` ${CONTRA_WORD[side]} ${listed(fills.map((fill) => fill.contra))}` : '';
  const prices = listed(fills.map((fill) => formatPrice(fill.price)));
  const roles = role ? `, ${listed(fills.map((fill) => `as the ${fill.role}`))}` : '';
  // Otherwise a buyer could get to the front by selling to everyone ahead.
  const strayed = other > 0 && !all.some((goal) => goal.kind === 'traded' && goal.side !== side);
  const also = strayed ? `, but also ${TRADED[opposite(side)]} ${shares(other)}` : '';
  return {
    met: total(fills) === size && fills.every(fits) && !strayed,
    happened: `You ${TRADED[side]} ${shares(total(fills))}${party} at ${prices}${roles}${also}.`,
  };
}

function nothingTraded(trial: Trial): Finding {
  const deeds = (['buy', 'sell'] as const).flatMap((side) => {
    const size = total(fillsOf(trial, side));
    return size > 0 ? [`${TRADED[side]} ${shares(size)}`] : [];
  });
  return { met: deeds.length === 0, happened: `You ${listed(deeds) || 'traded nothing'}.` };
}

function rests({ side, size, price, first }: RestsGoal, { witness: { engine }, own }: Trial): Finding {
  const resting = [...own].flatMap((name) => {
    const order = engine.order(name);
    return order?.side === side && order.ranked !== null ? [{ size: order.onBook, price: order.ranked }] : [];
  });
  const there = total(resting.filter((order) => order.price === price));
  if (there === 0 || typeof price !== 'number') {
    const elsewhere = listed(resting.map((order) => formatPrice(order.price)));
    const happened = elsewhere
      ? `You rest at ${elsewhere}, not at ${formatPrice(price)}.`
      : `You have no ${QUOTE_WORD[side]} on the book.`;
    return { met: false, happened };
  }
  // Each order counts where its first part stands, so that a reserve further back does no harm.
  const queue = [...new Set(engine.queue(side, price))];
  const last = queue.findLastIndex((name) => own.has(name));
  const ahead = queue.slice(0, last).filter((name) => !own.has(name));
  const some = own.has(queue[0] ?? '') ? 'some of them ' : '';
  const place = !first ? '' : ahead.length === 0 ? ', first in line' : `, ${some}behind ${listed(ahead)}`;
  return {
    met: there === size && !(first && ahead.length > 0),
    happened: `You have ${shares(there)} ${RESTING_WORD[side]} at ${formatPrice(price)}${place}.`,
  };
}

/** How an event cost an order the place that it took at `timestamp`; null if it did not. */
function lossIn(event: EngineEvent, timestamp: number): string | null {
  if (event.kind === 'held') return 'left the book to be held';
  if (event.kind === 'refreshed') return 'showed more of its reserve, with a new timestamp';
  if (event.kind === 'modified' && !event.keepsPlace)
    return 'was changed in a way that takes a new timestamp';
  return event.kind === 'posted' && event.timestamp !== timestamp
    ? 'was posted again, with a new timestamp'
    : null;
}

function keepsPlace({ setUp, events, own }: Trial): Finding {
  const given = new Set(setUp.flatMap((event) => (event.kind === 'accepted' ? [event.order] : [])));
  const places = new Map<string, number>();
  for (const event of setUp) {
    if (event.kind === 'posted') places.set(event.order, event.timestamp);
    else if (event.kind === 'held') places.delete(event.order);
  }
  for (const event of events) {
    if (!('order' in event) || !own.has(event.order)) continue;
    const { order } = event;
    if (event.kind === 'cancelled' && given.has(order))
      return { met: false, happened: `${order} was cancelled, and lost its place.` };
    // Correcting a new order comes to the same as having sent it so.
    if (event.kind === 'modified' && !event.keepsPlace && !given.has(order)) places.delete(order);
    const place = places.get(order);
    const loss = place === undefined ? null : lossIn(event, place);
    if (loss !== null) return { met: false, happened: `${order} ${loss}.` };
    if (event.kind === 'posted') places.set(order, event.timestamp);
  }
  return { met: true, happened: 'No order of yours lost its place.' };
}

function factsAbout(expected: Expectation, { witness, events }: Trial): Expectation[] {
  switch (expected.kind) {
    case 'trade':
    case 'ioc':
    case 'none': {
      const of = expected.kind === 'none' ? expected.of : expected.kind;
      const made = actionsIn(events)[of];
      return made.length > 0 ? made : [{ kind: 'none', of }];
    }
    case 'resting':
    case 'status':
      return witness.factsOf(expected.order);
    case 'queue': {
      const { side, price } = expected;
      return [{ ...expected, orders: typeof price === 'number' ? witness.engine.queue(side, price) : [] }];
    }
    case 'nbbo':
      return [{ kind: 'nbbo', ...witness.engine.nbbo() }];
  }
}

/** A trade or an IOC need only be among those made, since a goal cannot list the learner's own. */
function outcome(expected: Expectation, trial: Trial): Finding {
  const facts = factsAbout(expected, trial);
  const met = facts.some((fact) => agrees(expected, fact));
  const told = met ? [expected] : facts.slice(0, MAX_TOLD).map((fact) => briefly(fact, expected));
  return { met, happened: told.map((fact) => `${factInWords(fact)}.`).join(' ') };
}

/** Leaves out the details that the goal did not ask about. */
function briefly(fact: Expectation, expected: Expectation): Expectation {
  const unasked = ['shown', 'rangeEnd', 'taker', 'reason'].filter((part) => !(part in expected));
  return { ...fact, ...Object.fromEntries(unasked.map((part) => [part, undefined])) };
}

/** Whether the goal was met, and a sentence on what happened. `all` are the challenge's goals. */
export function weigh(goal: Goal, trial: Trial, all: readonly Goal[]): Finding {
  switch (goal.kind) {
    case 'traded':
      return traded(goal, trial, all);
    case 'nothing-traded':
      return nothingTraded(trial);
    case 'rests':
      return rests(goal, trial);
    case 'shows-price': {
      const { side, limit } = goal;
      const best = trial.showed[side];
      if (best === null) return { met: true, happened: `You showed no ${QUOTE_WORD[side]}.` };
      return {
        met: typeof limit === 'number' && !beyond(side, best, limit),
        happened: `The ${side === 'buy' ? 'highest bid' : 'lowest offer'} that you showed was ${formatPrice(best)}.`,
      };
    }
    case 'shows-size': {
      const { size } = trial.showed;
      const happened = size === 0 ? 'You showed nothing.' : `The most that you showed was ${shares(size)}.`;
      return { met: size <= goal.size, happened };
    }
    case 'keeps-place':
      return keepsPlace(trial);
    case 'outcome':
      return outcome(goal.expectation, trial);
  }
}
