import { useCallback, type RefCallback } from 'react';
import { usePresenting } from './presenting.ts';

/** Largest first. */
const ZOOMS = [1.4, 1.3, 1.2, 1.1, 1, 0.9];

function fit(box: HTMLElement, most: number): void {
  box.style.zoom = '';
  // On a narrow screen the page scrolls, and a box has no size of its own to fill.
  if (box.clientHeight === 0 || matchMedia('(width < 42rem)').matches) return;
  for (const zoom of ZOOMS.filter((each) => each <= most)) {
    box.style.zoom = String(zoom);
    if (box.scrollHeight <= box.clientHeight + 1) return;
  }
}

/**
 * A ref for a box of words. While presenting, they are as large as will fit in it: the back row must read them, and a
 * clicker cannot scroll.
 */
export function useFit(most = Infinity): RefCallback<HTMLElement> {
  const presenting = usePresenting();
  return useCallback(
    (box) => {
      if (!box?.parentElement || !presenting) return;
      const refit = (): void => fit(box, most);
      const [words, room] = [new MutationObserver(refit), new ResizeObserver(refit)];
      words.observe(box, { subtree: true, childList: true, characterData: true, attributeFilter: ['open'] });
      room.observe(box.parentElement);
      return () => {
        words.disconnect();
        room.disconnect();
        box.style.zoom = '';
      };
    },
    [presenting, most],
  );
}
