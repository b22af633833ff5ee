import { useEffect } from 'react';
import { usePresenting } from '../present/presenting.ts';
import { useClicker } from '../present/useClicker.ts';
import { usePlaybackKeys } from '../transport/shortcuts.ts';
import { beatMsOf, controlsOf, pause, playOn, step, useCompare } from './store.ts';

/** Runs the clock and the keys for as long as the view is on screen. */
export function usePlayback(): void {
  const frame = useCompare(({ playing, shown }) => (playing ? shown?.frame : undefined));
  const beatMs = useCompare(beatMsOf);
  useClicker(usePresenting() ? { next: () => step(1), back: () => step(-1) } : null);
  useEffect(() => {
    if (!frame) return;
    const timer = setTimeout(playOn, beatMs);
    return () => clearTimeout(timer);
  }, [frame, beatMs]);
  usePlaybackKeys(controlsOf);
  useEffect(() => pause, []);
}
