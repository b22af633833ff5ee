import { useEffect, useEffectEvent, useState } from 'react';
import type { Play } from './layout/stage.ts';

const BACK_MS = 320;
const LONGEST_MS = 1600;
/** The rest of a beat is for reading the still picture. */
const MOVING_SHARE = 0.7;

/** How far a step's motion has come, from 0 to 1. With reduced motion it is over at once. */
export function useProgress(play: Play | null, beatMs: number): number {
  const [clock, setClock] = useState<{ play: Play; progress: number } | null>(null);
  const moving = play !== null && !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const durationOf = useEffectEvent(({ direction }: Play) =>
    direction === 'back' ? BACK_MS : Math.min(LONGEST_MS, beatMs * MOVING_SHARE),
  );
  useEffect(() => {
    if (!moving) return;
    const [start, duration] = [performance.now(), Math.max(1, durationOf(play))];
    let request = requestAnimationFrame(function tick() {
      const progress = Math.min(1, (performance.now() - start) / duration);
      setClock({ play, progress });
      if (progress < 1) request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [play, moving]);
  if (!moving) return 1;
  return clock?.play === play ? clock.progress : 0;
}
