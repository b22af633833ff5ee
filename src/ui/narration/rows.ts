import type { Entry, Snapshot } from '../../timeline/snapshot.ts';

/** How many of a very long run's latest beats stay in sight. */
const UNFOLDED = 3;

export interface Rows {
  readonly entries: readonly Entry[];
  /** Beats that are left out, just before the entry numbered `to + 1`. */
  readonly fold: { readonly from: number; readonly to: number } | null;
}

/** The entries to list, with the middle of a very long run folded away. */
export function foldRun({
  entries,
  longRun,
  position,
}: Pick<Snapshot, 'entries' | 'longRun' | 'position'>): Rows {
  const fold = longRun && { from: longRun.from + UNFOLDED, to: position - UNFOLDED };
  if (!fold || fold.to <= fold.from) return { entries, fold: null };
  return { entries: entries.filter(({ beat }) => beat < fold.from || beat > fold.to), fold };
}
