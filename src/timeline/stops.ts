import { isUsers } from '../engine/ownership.ts';
import { ordersOfBeat, type BeatEvents } from './beats.ts';

/** What a running market can stop at. */
export type Stop = 'own-order' | 'own-fill' | 'discretionary-ioc' | 're-entry' | 'trade-now';

const TESTS: Record<Stop, (beat: BeatEvents) => boolean> = {
  'own-order': (beat) => ordersOfBeat(beat).some(isUsers),
  'own-fill': ({ lead }) =>
    lead.kind === 'trade' && (isUsers(lead.taker) || (lead.how !== 'routed' && isUsers(lead.maker))),
  'discretionary-ioc': ({ lead }) => lead.kind === 'ioc-generated' && lead.venue === null,
  're-entry': ({ lead }) => lead.kind === 'ioc-returned' && lead.venue === null,
  'trade-now': ({ lead }) => lead.kind === 'trade-now',
};

/** Which of the stops a beat is, if any. */
export function stopOf(stops: readonly Stop[], beat: BeatEvents): Stop | null {
  return stops.find((stop) => TESTS[stop](beat)) ?? null;
}
