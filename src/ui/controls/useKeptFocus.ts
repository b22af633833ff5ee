import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';

/**
 * For a group whose buttons come and go. When the one that a key pressed is removed, the group holds the focus,
 * and gives it to the next button to appear. The group needs `tabIndex={-1}`.
 */
export function useKeptFocus<Group extends HTMLElement>(): RefObject<Group | null> {
  const group = useRef<Group>(null);
  const pressed = useRef(false);
  useEffect(() => {
    const done = new AbortController();
    const { signal } = done;
    group.current?.addEventListener('keydown', () => (pressed.current = true), { signal });
    document.addEventListener('pointerdown', () => (pressed.current = false), { signal });
    document.addEventListener(
      'focusin',
      ({ target }) => (pressed.current &&= !!group.current?.contains(target as Node)),
      { signal },
    );
    return () => done.abort();
  }, []);
  useLayoutEffect(() => {
    const { activeElement, body } = document;
    const lost = pressed.current && (activeElement === body || activeElement === group.current);
    if (lost) (group.current?.querySelector('button') ?? group.current)?.focus({ preventScroll: true });
  });
  return group;
}
