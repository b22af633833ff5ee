import type { EngineEvent } from '../../engine/events.ts';
import type { Beat } from '../../timeline/snapshot.ts';

export const MAX_PICTURES = 18;

/** These change nothing that a picture shows better than a sentence. */
const SLIGHT: readonly EngineEvent['kind'][] = [
  'lapsed',
  'quote',
  'clock',
  'setting',
  'accepted',
  'entered',
  'ignored',
];

/** At most `MAX_PICTURES`, evenly spaced, with the first and the last. */
export function thinned(numbers: readonly number[]): number[] {
  const all = [...new Set(numbers)].toSorted((a, b) => a - b);
  if (all.length <= MAX_PICTURES) return all;
  const stride = (all.length - 1) / (MAX_PICTURES - 1);
  return Array.from({ length: MAX_PICTURES }, (_, step) => all[Math.round(step * stride)] as number);
}

/** The beats that get a picture: where something happens, the book that each run of arrivals leaves, and the end. */
export function keyBeats(beats: readonly Beat[]): number[] {
  const arrives = (beat?: Beat): boolean => beat?.lead.kind === 'posted' && beat.lead.cause === 'arrival';
  const key = beats.filter((beat, index) => {
    if (index === beats.length - 1) return true;
    return arrives(beat) ? !arrives(beats[index + 1]) : !SLIGHT.includes(beat.lead.kind);
  });
  return thinned(key.map(({ number }) => number));
}
