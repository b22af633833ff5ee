import { useEffectEvent, useLayoutEffect } from 'react';
import { isPresenting } from './presenting.ts';

export interface Clicker {
  readonly next: () => void;
  readonly back: () => void;
  /** Marks another of the choices on screen. */
  readonly choose?: () => void;
}

const PAGE_KEYS: Readonly<Record<string, keyof Clicker>> = { PageDown: 'next', PageUp: 'back' };
const PRESENTING_KEYS: Readonly<Record<string, keyof Clicker>> = {
  ArrowRight: 'next',
  ArrowDown: 'next',
  ' ': 'next',
  ArrowLeft: 'back',
  ArrowUp: 'back',
  // A clicker's third button sends one of these.
  b: 'choose',
  B: 'choose',
  '.': 'choose',
};

/** Places that keep every key, and those that keep the arrows and space. */
const KEEPS_ALL = 'dialog, textarea:not([role=combobox]), [contenteditable=true]';
const KEEPS_ARROWS = 'input, textarea, select, [role=slider], [role=dialog], [data-own-keys]';

let tabbedTo: EventTarget | null = null;

function actionOf(event: KeyboardEvent): keyof Clicker | undefined {
  const { key, target } = event;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
  const within = (selector: string): boolean => target instanceof Element && !!target.closest(selector);
  if (within(KEEPS_ALL)) return;
  if (key in PAGE_KEYS) return PAGE_KEYS[key];
  if (!isPresenting() || within(KEEPS_ARROWS)) return;
  // Space presses a control that was reached by Tab, but not one that a click left in focus.
  if (key === ' ' && target === tabbedTo) return;
  return PRESENTING_KEYS[key];
}

/** A clicker's keys: Page Down and Page Up always, and the arrows and space while presenting. */
export function useClicker(clicker: Clicker | null): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const name = actionOf(event);
    const action = name && clicker?.[name];
    if (!action) return;
    event.preventDefault();
    action();
  });
  // Before the first paint, or a press made as soon as a question shows would be lost.
  useLayoutEffect(() => {
    const done = new AbortController();
    const { signal } = done;
    // On the document, so that it comes before the timeline's own keys on the window.
    document.addEventListener('keydown', (event) => onKey(event), { signal });
    document.addEventListener('keyup', ({ key, target }) => key === 'Tab' && (tabbedTo = target), { signal });
    document.addEventListener('pointerdown', () => (tabbedTo = null), { signal });
    return () => done.abort();
  }, []);
}
