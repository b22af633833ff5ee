import { useEffect } from 'react';
import { usePresenting } from '../present/presenting.ts';
import { useClicker } from '../present/useClicker.ts';
import { beatMsOf, pause, playOn, seek, step, togglePlay, useCompare } from './store.ts';

const KEYS = new Map<string, () => void>([
  [' ', togglePlay],
  ['ArrowLeft', () => step(-1)],
  ['ArrowRight', () => step(1)],
  ['Home', () => seek(0)],
  ['End', () => seek(Infinity)],
]);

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

  useEffect(() => {
    let clicked = false;
    const onKey = (event: KeyboardEvent): void => {
      const { key, target } = event;
      if (key === 'Tab') clicked = false;
      if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      // A button that has the focus only because it was clicked leaves Space to the timeline.
      const pressable = key === ' ' && !clicked ? ', button, [role=button]' : '';
      if (target instanceof Element && target.closest(`select, dialog, [role=dialog]${pressable}`)) return;
      const action = KEYS.get(key);
      if (!action) return;
      event.preventDefault();
      action();
    };
    const listening = new AbortController();
    addEventListener('pointerdown', () => (clicked = true), { signal: listening.signal });
    addEventListener('keydown', onKey, { signal: listening.signal });
    return () => {
      listening.abort();
      pause();
    };
  }, []);
}
