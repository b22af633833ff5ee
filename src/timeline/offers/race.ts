import { MILLISECOND } from '../../engine/clock.ts';
import { DEFAULT_LATENCY, type Command, type OrderSpec } from '../../engine/commands.ts';
import { formatPrice, isValidSize, roundPassively, tickAhead, type Price } from '../../engine/price.ts';
import { opposite, reaches } from '../../engine/side.ts';
import { duration } from '../../explain/words.ts';
import { onBookOf } from '../book/order-record.ts';
import type { Flight } from '../book/rebuilt-book.ts';
import type { Market } from '../log/log.ts';
import { rehearse, waitUntil, type Plan } from './plan.ts';

const RACE_LATENCY = MILLISECOND;

/** The Discretionary IOCs on their way to this book. */
export function flightsHere({ book }: Market): Flight[] {
  return [...book.iocs.values()].filter((ioc) => ioc.venue === null);
}

/** DISC-7: runs `command` again with a flight time. `before` is the market before it, and is used up. */
export function planRace(before: Market, command: Command, neighbourName: string): Plan | null {
  const commands: Command[] = [{ kind: 'set', setting: 'latency', duration: RACE_LATENCY }, command];
  for (const event of commands.flatMap((each) => before.engine.apply(each))) before.book.apply(event, 0);
  const [ioc] = flightsHere(before);
  if (!ioc) return null;
  const neighbour = neighbourOf(before, ioc, neighbourName);
  // OLD-3 sends an IOC even with nothing to take, and then only a place in line can be lost.
  if (ioc.sought === 0 && !neighbour) return null;
  const where = ioc.orderOffBook ? `while ${ioc.order} is off the book` : `behind ${ioc.order}`;
  const joining = neighbour ? `, and ${neighbourName} joins the line ${where}` : '';
  return {
    id: 'race',
    label: 'Race it',
    hint: `Replays this moment with a flight time of ${duration(RACE_LATENCY)}: ${ioc.order}'s Discretionary IOC stops in the air${joining}.`,
    commands: neighbour ? [...commands, neighbour] : commands,
  };
}

/** A lost place shows only against someone. None is added where one stands already, or would disturb anything. */
export function neighbourOf(market: Market, ioc: Flight, name: string): Command | null {
  const order = market.book.order(ioc.order);
  if (!order || order.price === null || order.ioc) return null;
  if (order.parts.length === 0 && !ioc.orderOffBook) return null;
  const ranked = ioc.orderOffBook ? order.price : (order.ranked ?? order.price);
  const shownIfPosted = order.displayed ? ranked : null;
  const shown = ioc.orderOffBook ? shownIfPosted : order.shown;
  const { side } = ioc;
  const queue = market.book.queues[side].queue(ranked);
  const behind = queue.slice(queue.findIndex((part) => part.order === order.name) + 1);
  // MATCH-1: a shown order stays ahead of hidden ones, however new it is.
  const isShown = (other: string): boolean => market.book.order(other)?.shown === ranked;
  if (behind.some((part) => part.order !== order.name && isShown(part.order) === (shown === ranked)))
    return null;

  const type = order.displayed ? 'price-to-comply' : 'non-displayed';
  const specs: OrderSpec[] = [
    { name, side, size: 100, type, limit: ranked },
    { name, side, size: 100, type: 'non-displayed', peg: { to: 'midpoint' } },
  ];
  const joinsQuietly = (command: Command): boolean => {
    const [, posted, ...more] = rehearse(market, [command]);
    return (
      more.length === 0 && posted?.kind === 'posted' && posted.ranked === ranked && posted.shown === shown
    );
  };
  return specs.map((spec): Command => ({ kind: 'order', spec })).find(joinsQuietly) ?? null;
}

/** An IOC order that gets there first. It leaves the Discretionary IOC a few shares where it can. */
export function planRival(market: Market, ioc: Flight, name: string): Plan | null {
  const landing = waitUntil(market, ioc.due);
  const filledAfter = (commands: readonly Command[]): number =>
    rehearse(market, [...commands, landing]).reduce(
      (sum, event) => sum + (event.kind === 'trade' && event.ioc === ioc.id ? event.size : 0),
      0,
    );
  // It has lost its race already.
  if (ioc.sought === 0 || filledAfter([]) < ioc.sought) return null;

  let chosen: OrderSpec | null = null;
  for (const spec of rivalsOf(market, ioc, name)) {
    const filled = filledAfter([{ kind: 'order', spec }]);
    if (filled >= ioc.sought) continue;
    if (filled > 0 || !chosen) chosen = spec;
    if (filled > 0) break;
  }
  if (!chosen?.limit) return null;
  return {
    id: 'compete',
    label: `Send a rival: ${chosen.side} ${chosen.size.toLocaleString('en-US')} at ${formatPrice(chosen.limit)}`,
    hint: `${name} would get to the shares first, so ${ioc.order}'s Discretionary IOC could not fill completely.`,
    commands: [{ kind: 'order', spec: chosen }],
  };
}

/** The plainest first. */
function rivalsOf({ book }: Market, ioc: Flight, name: string): OrderSpec[] {
  const { side } = ioc;
  const targets = ioc.targets.flatMap((target) => book.order(target) ?? []);
  const inReach = book.queues[opposite(side)].levels.filter((level) => reaches(side, ioc.price, level.price));
  const totals = [
    targets.reduce((sum, target) => sum + onBookOf(target), 0),
    inReach.reduce((sum, level) => sum + level.size, 0),
  ];
  const quarter = Math.ceil(ioc.sought / 4);
  const leave = quarter > 50 ? quarter - (quarter % 50) : quarter;
  const sizes = [
    ...totals.map((total) => total - leave),
    // MIN-2: a target with a minimum trades only in a fill that large.
    ...targets.slice(0, 1).flatMap((target) => [target.spec.minimum?.size ?? 0, onBookOf(target)]),
    ...totals,
  ];
  const onTick = (price: Price): Price => roundPassively(opposite(side), price);
  // MATCH-3: a locked target can be taken only from beyond the lock.
  const limits = [inReach.at(-1)?.price ?? ioc.price, ioc.price, tickAhead(side, ioc.price)].map(onTick);
  return [{ ioc: true }, { iso: true }].flatMap((words) =>
    [...new Set(limits)].flatMap((limit) =>
      [...new Set(sizes)]
        .filter(isValidSize)
        .map((size): OrderSpec => ({ name, side, size, type: 'price-to-comply', limit, ...words })),
    ),
  );
}

/** A race's flight time is put back first: this IOC keeps its own, and the story ends on its landing. */
export function planLanding(market: Market, ioc: Flight, racing: boolean): Plan {
  const reset: Command[] = racing ? [{ kind: 'set', setting: 'latency', duration: DEFAULT_LATENCY }] : [];
  return {
    id: 'land',
    label: 'Let it land',
    hint: `Moves the clock on by ${duration(ioc.due - market.book.time)}, until ${ioc.order}'s IOC arrives.`,
    commands: [...reset, waitUntil(market, ioc.due)],
  };
}

/** With no flight time, landing is only the next beat. */
export const PLAY_ON: Plan = {
  id: 'land',
  label: 'Let it land',
  hint: 'Plays on, with nothing in its way.',
  commands: [],
};
