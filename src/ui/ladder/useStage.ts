import { useCallback, useState } from 'react';
import { scrollStage, stageOf, type Cue, type Stage } from './layout/stage.ts';

function sameCue(a: Cue, b: Cue): boolean {
  return (
    (['run', 'position', 'book'] as const).every((key) => a.snapshot[key] === b.snapshot[key]) &&
    (['view', 'selected', 'open', 'width', 'height', 'rows'] as const).every((key) => a[key] === b[key]) &&
    a.pointAt.join() === b.pointAt.join()
  );
}

/** The stage for a cue, and a way to scroll it by rows. Each stage starts from the last, which keeps the rows steady. */
export function useStage(cue: Cue): [Stage, (rows: number) => void] {
  const [last, setLast] = useState(() => stageOf(cue, null));
  const stage = sameCue(last.cue, cue) ? last : stageOf(cue, last);
  if (stage !== last) setLast(stage);
  const scroll = useCallback((rows: number) => setLast((current) => scrollStage(current, rows)), []);
  return [stage, scroll];
}
