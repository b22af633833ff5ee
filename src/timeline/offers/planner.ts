import type { Command } from '../../engine/commands.ts';
import type { Flight } from '../book/rebuilt-book.ts';
import { marketAt, type Cursor } from '../log/cursor.ts';
import type { Directory } from '../editing/directory.ts';
import type { Line, Log, Market } from '../log/log.ts';
import { ADVANCE_ONE } from '../log/written.ts';
import { planRestore, planRunOut } from './hold.ts';
import type { Plan } from './plan.ts';
import { flightsHere, neighbourOf, planLanding, planRace, planRival, PLAY_ON } from './race.ts';

/** A plan, and how many of the log's lines stay before its commands. */
export interface PlacedPlan extends Plan {
  readonly keep: number;
}

export interface Situation {
  readonly log: Log;
  readonly playhead: Cursor;
  /** The market where the next line would go, after `count` lines. */
  readonly tip: Market;
  readonly count: number;
  readonly directory: Directory;
}

/** Each plan is rehearsed in the engine, so only the first few candidates are looked at. */
const MAX_CANDIDATES = 4;

const rehearsed = new WeakMap<Line, Map<string, Plan | null>>();

function once(line: Line, key: string, make: () => Plan | null): Plan | null {
  const plans = rehearsed.get(line) ?? new Map<string, Plan | null>();
  rehearsed.set(line, plans);
  if (!plans.has(key)) plans.set(key, make());
  return plans.get(key) ?? null;
}

/** What can be offered at the playhead. Nothing is offered about what the viewer has not yet seen. */
export function plansFor(situation: Situation): PlacedPlan[] {
  const last = situation.log.line(situation.count - 1);
  if (!last) return [];
  const atTip = [...flightPlans(situation, last), ...holdPlans(situation, last)];
  return [
    ...racePlans(situation),
    ...atTip.flatMap((plan) => (plan ? { ...plan, keep: situation.count } : [])),
  ];
}

function racePlans({ log, playhead, directory }: Situation): PlacedPlan[] {
  const { beats, played, position, market } = playhead;
  const generated = beats
    .slice(0, played)
    .some(({ lead }) => lead.kind === 'ioc-generated' && lead.venue === null);
  if (!generated || market.book.latency > 0) return [];
  const index = log.indexAt(position);
  const line = log.line(index) as Line;
  // A race plays the command again, and a feed's commands are not the user's to send.
  if (line.statement === ADVANCE_ONE) return [];
  const plan = once(line, 'race', () =>
    planRace(marketAt(log, line.from), line.step as Command, directory.nextName(index + 1)),
  );
  return plan ? [{ ...plan, keep: index }] : [];
}

function flightPlans({ log, playhead, tip, count, directory }: Situation, last: Line): (Plan | null)[] {
  const seen = playhead.market.book.iocs;
  const flying = [...tip.book.iocs.values()].filter((ioc) => seen.has(ioc.id));
  if (flying.length === 0) {
    return playhead.beats[playhead.played - 1]?.lead.kind === 'ioc-generated' ? [PLAY_ON] : [];
  }
  const rival = (ioc: Flight): Plan | null => {
    const plan = planRival(tip, ioc, directory.freeName(count, 'Rival'));
    // Stepping back within a race would otherwise leave behind the neighbour that it brought.
    const neighbour = plan && last.racing ? neighbourOf(tip, ioc, directory.nextName(count)) : null;
    return plan && neighbour ? { ...plan, commands: [neighbour, ...plan.commands] } : plan;
  };
  const rivals = flightsHere(tip)
    .filter((ioc) => seen.has(ioc.id))
    .slice(0, MAX_CANDIDATES)
    .map((ioc) => once(last, `rival ${ioc.id}`, () => rival(ioc)));
  const first = flying.reduce((soonest, ioc) => (ioc.due < soonest.due ? ioc : soonest));
  // Where the scenario's own next line lands it, the rest of the scenario need not be given up.
  const next = log.line(count)?.step;
  const landsNext = next?.kind === 'wait' && tip.book.time + next.duration >= first.due;
  return [rivals.find(Boolean) ?? null, landsNext ? PLAY_ON : planLanding(tip, first, last.racing)];
}

function holdPlans({ playhead, tip }: Situation, last: Line): (Plan | null)[] {
  for (const name of tip.book.offBook) {
    const order = tip.book.order(name);
    if (order?.hold && playhead.market.book.order(name)?.hold) {
      return [once(last, `restore ${name}`, () => planRestore(tip, order)), planRunOut(tip, order)];
    }
  }
  return [];
}
