import type { Run } from './run.ts';

/** The left side, then the right. */
export type Pair<T> = readonly [T, T];

export function both<T, U>(pair: Pair<T>, make: (item: T, side: 0 | 1) => U): Pair<U> {
  return [make(pair[0], 0), make(pair[1], 1)];
}

/** One beat of the shared timeline. */
export interface Step {
  /** The index of its command. */
  readonly line: number;
  /** Where each side stands after it, in its own beats. */
  readonly positions: Pair<number>;
  /** What each side does; null while it waits for the other. */
  readonly deeds: Pair<string | null>;
}

export function differs({ deeds }: Step): boolean {
  return (deeds[0] ?? '') !== (deeds[1] ?? '');
}

/** Both sides start each line together. Within it, their deeds are set against each other in order. */
export function align(runs: Pair<Run>): Step[] {
  const steps: Step[] = [];
  let positions: Pair<number> = [0, 0];
  for (const line of runs[0].lines.keys()) {
    const beats = both(runs, (run) => run.lines[line] ?? []);
    const lastDeeds = both(beats, (each) => each.findLastIndex(Boolean));
    const start = positions;
    for (;;) {
      const at = both(positions, (position, side) => position - start[side]);
      const next = both(beats, (each, side) => each[at[side]] ?? null);
      if (next[0] === null && next[1] === null) break;
      // A side that is still leading up to a deed goes alone, so that the two deeds share a beat.
      const leadsUp = next.some((deed, side) => deed === '' && at[side]! < lastDeeds[side]!);
      const deeds = both(next, (deed) => (leadsUp && deed !== '' ? null : deed));
      positions = both(positions, (position, side) => position + Number(deeds[side] !== null));
      steps.push({ line, positions, deeds });
    }
  }
  return steps;
}
