import type { EngineEvent } from '../engine/events.ts';
import type { Ruling } from '../engine/rules.ts';
import { ordersOf } from '../timeline/beats.ts';

/**
 * The events on which an answer turns: all that happens to any order from the question until it is settled. If
 * nothing does, it turns on how the subject came to rest. Quotes and the clock are given, not decided.
 */
export function decidingEvents(
  before: readonly EngineEvent[],
  after: readonly EngineEvent[],
  subject: string,
  settledBy: EngineEvent | undefined,
): EngineEvent[] {
  const until = settledBy ? after.slice(0, after.indexOf(settledBy) + 1) : after;
  const deciding = until.filter((event) => ordersOf(event).length > 0);
  return deciding.length > 0 ? deciding : before.filter((event) => ordersOf(event).includes(subject));
}

/** MATCH-1 is let through: its priority is published, and what it adds of ours, the resting order's price, is given. */
export function isOurChoice({ rule, standing }: Ruling): boolean {
  return standing === 'modelled' && rule !== 'MATCH-1';
}
