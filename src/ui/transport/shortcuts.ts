import { useEffect } from 'react';
import { useSessionStore } from '../session/context.tsx';
import type { Session } from '../session/types.ts';

/** What the playback buttons and keys need of a session. */
export type Steerable = Pick<Session, 'playing' | 'play' | 'pause' | 'step' | 'seek'> &
  Partial<Pick<Session, 'undo' | 'redo'>>;

export function togglePlay(session: Steerable): void {
  if (session.playing) session.pause();
  else session.play();
}

const PLAIN_KEYS = new Map<string, (session: Steerable) => void>([
  [' ', togglePlay],
  ['arrowleft', (session) => session.step(-1)],
  ['arrowright', (session) => session.step(1)],
  ['home', (session) => session.seek(0)],
  // A line that is still under way may yet move the end.
  ['end', (session) => session.seek(Infinity)],
]);

function actionFor(
  event: KeyboardEvent,
  clicked: EventTarget | null,
): ((session: Steerable) => void) | undefined {
  const within = (selector: string): boolean =>
    event.target instanceof Element && event.target.closest(selector) !== null;
  if (event.defaultPrevented || event.altKey) return undefined;
  if (within('input:not([type=range], [type=checkbox]), textarea, [contenteditable], dialog'))
    return undefined;
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) {
    if (key === 'y' || (key === 'z' && event.shiftKey)) return (session) => void session.redo?.();
    return key === 'z' ? (session) => void session.undo?.() : undefined;
  }
  if (event.shiftKey || within('select')) return undefined;
  // A button that has the focus only because it was clicked leaves Space to the timeline.
  const pressable = within('button, summary, [role=button]') && event.target !== clicked;
  if (key === ' ' && (pressable || within('[type=checkbox]'))) return undefined;
  return PLAIN_KEYS.get(key);
}

/** The timeline's keys work anywhere on the page, unless the focused control has its own use for them. */
export function usePlaybackKeys(controls: () => Steerable): void {
  useEffect(() => {
    let clicked: Element | null = null;
    const onPointer = ({ target }: Event): void => {
      clicked = target instanceof Element ? target.closest('button') : null;
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === 'Tab') clicked = null;
      const action = actionFor(event, clicked);
      if (!action) return;
      event.preventDefault();
      action(controls());
    };
    const listening = new AbortController();
    addEventListener('pointerdown', onPointer, { signal: listening.signal });
    addEventListener('keydown', onKey, { signal: listening.signal });
    return () => listening.abort();
  }, [controls]);
}

export function useTimelineKeys(): void {
  usePlaybackKeys(useSessionStore().getState);
}
