import type { Frame as Beat } from '../../timeline/compare/comparison.ts';
import { castOf, interestOf } from '../ladder/layout/cast.ts';
import { reframe, type Frame, type Interest } from '../ladder/layout/frame.ts';
import { shotBefore, shotOf } from '../ladder/layout/shot.ts';

/** The rows that both ladders show at one beat, so that a price is on the same line on each side. */
export interface Framing {
  readonly rows: (capacity: number) => Frame;
  /** The frames given out so far, by capacity. The next beat starts from them. */
  readonly given: ReadonlyMap<number, Frame>;
}

function interestIn({ sides }: Beat): Interest {
  const shots = sides.map(({ snapshot }) => shotOf(snapshot, 'exchange'));
  const each = [
    ...shots.map((shot) => interestOf(castOf(shot, []), shot.actors)),
    ...shots.map((shot) => interestOf(castOf(shotBefore(shot), []), shot.actors)),
  ];
  return { prices: each.flatMap(({ prices }) => prices), focus: each.flatMap(({ focus }) => focus) };
}

export function framingOf(beat: Beat, last: Framing | null): Framing {
  const interest = interestIn(beat);
  const earlier = new Map(last?.given);
  const given = new Map<number, Frame>();
  function rows(capacity: number): Frame {
    const frame = given.get(capacity) ?? reframe(earlier.get(capacity) ?? null, interest, capacity);
    given.set(capacity, frame);
    return frame;
  }
  return { rows, given };
}
