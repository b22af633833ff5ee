import type { EngineEvent } from '../engine/events.ts';
import type { Exchange } from '../market/exchange.ts';
import type { Instruction } from '../market/instructions.ts';

/** The events of one beat, before anything is said of them. */
export interface BeatEvents {
  readonly lead: EngineEvent;
  readonly events: readonly EngineEvent[];
}

/** Cuts one command's events into beats, in order, dropping none. */
export function groupBeats(events: readonly EngineEvent[]): BeatEvents[] {
  const beats: { lead: EngineEvent; events: EngineEvent[] }[] = [];
  let riders: EngineEvent[] = [];
  events.forEach((event, index) => {
    const previous = beats.at(-1);
    const next = events[index + 1];
    if (previous && riders.length === 0 && ridesWithPrevious(event)) {
      previous.events.push(event);
    } else if (next && ridesWithNext(event, next)) {
      riders.push(event);
    } else {
      beats.push({ lead: event, events: [...riders, event] });
      riders = [];
    }
  });
  return beats;
}

/** Carries out an instruction. A feed's commands are cut one by one, as in a log, so that the beats number alike. */
export function beatsOf(engine: Exchange, instruction: Instruction): BeatEvents[] {
  const beats: BeatEvents[] = [];
  for (const step of engine.stepsOf(instruction))
    for (const beat of groupBeats(engine.take(step))) beats.push(beat);
  return beats;
}

function ridesWithPrevious(event: EngineEvent): boolean {
  return (event.kind === 'quote' && event.afterFill) || (event.kind === 'clock' && event.from === event.time);
}

function ridesWithNext(event: EngineEvent, next: EngineEvent): boolean {
  switch (event.kind) {
    case 'cancelled':
      return next.kind === 'accepted' && next.replaces === event.order;
    case 'accepted':
    case 'entered':
      // REC-3: a recorded taker is known only by its trades.
      if (event.kind === 'accepted' && event.spec.recorded === 'taker') return true;
      return ['posted', 'held', 'cancelled'].includes(next.kind) && ordersOf(next)[0] === event.order;
    case 'lifted':
      // DISC-5: giving up its place is the lesson, so it has a beat to itself.
      return event.cause !== 're-entry';
    case 'clock':
    case 'setting':
      return true;
    default:
      return false;
  }
}

/** The orders that an event speaks of, its subject first. */
export function ordersOf(event: EngineEvent): string[] {
  switch (event.kind) {
    case 'print':
    case 'lapsed':
    case 'quote':
    case 'clock':
    case 'setting':
      return [];
    case 'trade':
      return event.how === 'routed' ? [event.taker] : [event.taker, event.maker];
    case 'blocked':
      return [event.order, event.obstacle.contra];
    case 'ioc-generated':
      return [event.order, ...event.targets.map((target) => target.order)];
    case 'trade-now':
      return [event.order, ...event.lockedBy];
    default:
      return [event.order];
  }
}

export function ordersOfBeat({ lead, events }: BeatEvents): string[] {
  return [...new Set([lead, ...events].flatMap(ordersOf))];
}
