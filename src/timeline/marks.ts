import type { EngineEvent } from '../engine/events.ts';
import type { Log, Mark } from './log.ts';

export const MARKS_PER_LINE = 8;
const MAX_MARKS = 80;
const MAX_LINES_READ = 2_000;

const MARKED: readonly EngineEvent['kind'][] = [
  'ioc-generated',
  'lifted',
  'trade-now',
  'trade',
  'held',
  'rejected',
];

export function deservesMark(lead: EngineEvent): boolean {
  return MARKED.includes(lead.kind);
}

const known = new WeakMap<Log, readonly Mark[]>();

/** The marks on the scrubber. Where there are too many, plain trades go first; a long log is sampled. */
export function marksOf(log: Log): readonly Mark[] {
  let marks = known.get(log);
  if (!marks) {
    const all = spread(log.count, MAX_LINES_READ).flatMap((index) => log.line(index)?.marks ?? []);
    const rare = all.filter((mark) => mark.kind !== 'trade');
    const chosen = all.length > MAX_MARKS && rare.length > 0 ? rare : all;
    marks = spread(chosen.length, MAX_MARKS).map((index) => chosen[index] as Mark);
    known.set(log, marks);
  }
  return marks;
}

/** At most `limit` evenly spaced indexes below `count`. */
function spread(count: number, limit: number): number[] {
  const length = Math.min(count, limit);
  return Array.from({ length }, (_, step) => Math.floor((step * count) / length));
}
