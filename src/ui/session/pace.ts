import type { EngineEvent } from '../../engine/events.ts';
import type { Beat, Snapshot } from '../../timeline/snapshot.ts';

const PLAIN_MS = 600;

const BEAT_MS: Partial<Record<EngineEvent['kind'], number>> = {
  'ioc-generated': 1800,
  'ioc-returned': 1500,
  lifted: 1500,
  'trade-now': 1400,
  blocked: 1400,
  rejected: 1400,
  refreshed: 1600,
  held: 1200,
  trade: 1000,
  cancelled: 1000,
  setting: 400,
};

const RE_ENTRY_MS = 1600;
/** Routed IOCs go out together, so those after the first follow quickly. */
const FOLLOWING_IOC_MS = 1000;
const ROUTED_TRADE_MS = 1400;

/** How long a beat lasts at normal speed: the more it teaches, the longer. */
export function beatLength(beat: Pick<Beat, 'lead'> | null): number {
  if (!beat) return PLAIN_MS;
  const { lead } = beat;
  if ('cause' in lead && ['re-entry', 'return', 'react'].includes(lead.cause)) return RE_ENTRY_MS;
  if (lead.kind === 'ioc-generated' && lead.venue !== null && lead.place > 1) return FOLLOWING_IOC_MS;
  if (lead.kind === 'trade' && lead.how === 'routed') return ROUTED_TRADE_MS;
  return BEAT_MS[lead.kind] ?? PLAIN_MS;
}

/** How much of a very long run is played before its middle folds, and how much after. */
export const RUN_HEAD = 10;
export const RUN_TAIL = 3;

/** Where a skip lands: on the first of the run's last beats. Null if there is nothing left to skip. */
export function skipTarget({ longRun, position }: Snapshot): number | null {
  const target = longRun ? longRun.to - RUN_TAIL + 1 : 0;
  return target > position ? target : null;
}

/** Whether playback has shown enough of a very long run to fold the rest. */
export function shouldFold(snapshot: Snapshot): boolean {
  const { longRun, position } = snapshot;
  return longRun !== null && position >= longRun.from + RUN_HEAD - 1 && skipTarget(snapshot) !== null;
}
