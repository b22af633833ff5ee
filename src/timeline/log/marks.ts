import type { EngineEvent } from '../../engine/events.ts';
import { isUsers } from '../../engine/ownership.ts';
import { ordersOf } from '../beats.ts';
import { latest } from '../chain.ts';
import type { Log, Mark } from './log.ts';

export const MARKS_PER_LINE = 8;
const MAX_MARKS = 80;

const MARKED: readonly EngineEvent['kind'][] = [
  'ioc-generated',
  'lifted',
  'trade-now',
  'trade',
  'held',
  'rejected',
];

/** What a market's own orders do among themselves is too common to mark. */
export function deservesMark(lead: EngineEvent): boolean {
  return MARKED.includes(lead.kind) && ordersOf(lead).some(isUsers);
}

const known = new WeakMap<object, readonly Mark[]>();

/** The marks on the scrubber. Where there are too many, plain trades go first, and the rest are thinned. */
export function marksOf(log: Log): readonly Mark[] {
  const chain = log.last?.marks;
  if (!chain) return [];
  let marks = known.get(chain);
  if (!marks) {
    const all = latest(chain);
    const rare = all.filter((mark) => mark.kind !== 'trade');
    const chosen = all.length > MAX_MARKS && rare.length > 0 ? rare : all;
    marks = spread(chosen.length, MAX_MARKS).map((index) => chosen[index] as Mark);
    known.set(chain, marks);
  }
  return marks;
}

/** At most `limit` evenly spaced indexes below `count`. */
function spread(count: number, limit: number): number[] {
  const length = Math.min(count, limit);
  return Array.from({ length }, (_, step) => Math.floor((step * count) / length));
}
