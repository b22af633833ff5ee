import type { CancelReason, EngineEvent, Trade } from '../engine/events.ts';
import { formatPrice } from '../engine/price.ts';
import { cited } from './citations.ts';
import { explainFault } from './faults.ts';
import type { Explanation } from './narration.ts';
import type { Scene, SceneIoc } from './scene.ts';
import { obstacleClause } from './sentences/obstacles.ts';
import { placement } from './sentences/posting.ts';
import { aheadOf, behind, iocName, orderIn, venueName } from './sentences/telling.ts';
import { raceWon } from './sentences/trades.ts';
import { count, distinct, duration, list, SIDE_WORDS } from './words.ts';

/** As many lines as fit under the ticket. */
const MAX_LINES = 4;

const CANCELLED: Readonly<Record<CancelReason, string>> = {
  user: 'at once',
  ioc: 'as IOC',
  invalid: 'for want of a valid price',
  'market-hours': 'at the close',
  'no-peg-price': 'for want of a peg price',
  'sub-dollar': 'at 1.00 or less',
  'hold-expired': 'as its hold ran out',
  'midpoint-moved': 'as the midpoint moved',
  collar: 'by its collar',
  runaway: 'as a runaway',
};

/** One taker's fills in a row make one line. */
function runsOf(events: readonly EngineEvent[]): [EngineEvent, ...EngineEvent[]][] {
  const runs: [EngineEvent, ...EngineEvent[]][] = [];
  // A venue's new quote comes between one order's routed fills.
  for (const event of events.filter(({ kind }) => kind !== 'quote')) {
    const run = runs.at(-1);
    const first = run?.[0];
    const continues =
      first?.kind === 'trade' &&
      event.kind === 'trade' &&
      first.taker === event.taker &&
      first.how === event.how;
    if (continues) run?.push(event);
    else runs.push([event]);
  }
  return runs;
}

/** The order on the ticket has a name that its sender has not yet seen. */
const THIS_ORDER = 'this order';

interface DryRun {
  readonly scene: Scene;
  readonly own: string | null;
  /** Those that were in flight before the command, and still are. */
  readonly racing: readonly SceneIoc[];
}

function taking(first: Trade, run: readonly EngineEvent[], { own, racing }: DryRun): string {
  const trades = run.filter((event) => event.kind === 'trade');
  const size = trades.reduce((sum, trade) => sum + trade.size, 0);
  const prices = distinct([first.price, (trades.at(-1) ?? first).price]).map(formatPrice);
  const makers = list(
    distinct(
      trades.map(({ maker }) =>
        first.how === 'routed' ? venueName(maker) : maker === own ? THIS_ORDER : maker,
      ),
    ),
  );
  const race = first.how === 'entry' ? trades.map((trade) => raceWon(trade, racing)).find(Boolean) : '';
  return `take ${count(size)} from ${makers} at ${prices.join(' to ')}${race ?? ''}`;
}

/** Who would do what; null for an event too small to mention. */
function prospect(event: EngineEvent, run: readonly EngineEvent[], dryRun: DryRun): string | null {
  const { scene, own } = dryRun;
  const would = (name: string): string => (name === own ? 'Would' : `${name} would`);
  switch (event.kind) {
    case 'rejected':
      return `${would(event.order)} be rejected. ${explainFault(event.fault, event.spec)}`;
    case 'trade': {
      const what = taking(event, run, dryRun);
      if (event.how === 'trade-now')
        return `${event.taker === own ? 'Its' : `${event.taker}'s`} Trade Now would ${what}.`;
      if (event.how === 'routed') return `${would(event.taker)} route away and ${what}.`;
      if (event.how !== 'discretionary-ioc') return `${would(event.taker)} ${what}.`;
      return `${event.taker === own ? 'Its Discretionary IOC' : iocName(event.taker, null)} would ${what}.`;
    }
    case 'posted': {
      const { side } = orderIn(scene, event.order).spec;
      const place = `${placement(event)}${behind(aheadOf(scene, event.order, side, event.ranked))}`;
      const postsAgain = event.cause === 'return' && event.order !== own;
      if (event.cause === 're-entry' || postsAgain) return `${would(event.order)} re-enter ${place}.`;
      if (event.order !== own)
        return event.cause === 'resume'
          ? null
          : `${event.order} would ${event.cause === 'release' ? 'post at' : 'move to'} ${formatPrice(event.ranked)}.`;
      const range =
        event.rangeEnd === null
          ? ''
          : `, with a range ${SIDE_WORDS[side].asFarAs} ${formatPrice(event.rangeEnd)}`;
      const showing = event.reserve > 0 ? `, showing ${count(event.size - event.reserve)}` : '';
      return `Would post ${count(event.size)} ${place}${showing}${range}.`;
    }
    case 'blocked': {
      const taker = { ...orderIn(scene, event.order), ...(event.order === own && { name: THIS_ORDER }) };
      const clause = obstacleClause(event.obstacle, taker, scene);
      return `${would(event.order)} not take ${event.obstacle.contra}: ${clause}.`;
    }
    case 'ioc-generated':
      // One that has landed is told by its trades, or by the re-entry.
      if (!scene.iocs.some((ioc) => ioc.id === event.ioc)) return null;
      return `${would(event.order)} send ${event.venue === null ? 'a Discretionary IOC' : `${venueName(event.venue)} an IOC`} for ${count(event.size)} at ${formatPrice(event.price)}.`;
    case 'held':
      return `${would(event.order)} be held${event.until === null ? '' : ` for at most ${duration(event.until - event.since)}`}, with no peg price.`;
    case 'cancelled': {
      const { filled } = orderIn(scene, event.order);
      const subject =
        filled > 0 && event.order === own ? `The other ${count(event.size)} would` : would(event.order);
      return `${subject} be cancelled ${CANCELLED[event.reason]}.`;
    }
    case 'modified':
      return event.keepsPlace
        ? `${would(event.order)} drop to ${count(event.size)} and keep its place.`
        : `${would(event.order)} lose its place.`;
    case 'ignored':
      return 'Would change nothing.';
    default:
      return null;
  }
}

/** What a command would do, from the events of its dry run: to `orderName` itself, and then to others. */
export function forecast(
  events: readonly EngineEvent[],
  scene: Scene,
  orderName: string | null,
): Explanation[] {
  const generated = new Set(events.map((event) => event.kind === 'ioc-generated' && event.ioc));
  const racing = scene.iocs.filter((ioc) => !generated.has(ioc.id));
  const lines: Explanation[] = [];
  const sideEffects: Explanation[] = [];
  for (const run of runsOf(events)) {
    const [event] = run;
    // Other orders' moves are told only in the room that trades and the order's own fate leave.
    const minor = (event.kind === 'posted' || event.kind === 'blocked') && event.order !== orderName;
    const into = minor ? sideEffects : lines;
    const sentence = into.length < MAX_LINES && prospect(event, run, { scene, own: orderName, racing });
    if (sentence) into.push(cited(sentence, event, scene.settings.venue));
  }
  return [...lines, ...sideEffects].slice(0, MAX_LINES);
}
