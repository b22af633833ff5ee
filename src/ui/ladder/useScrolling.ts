import { useEffect, type RefObject } from 'react';
import type { Geometry } from './layout/geometry.ts';

/** Turns the wheel, and a finger drawn over the rows, into whole rows of scrolling. */
export function useScrolling(
  element: RefObject<HTMLElement | null>,
  { rowHeight, height }: Geometry,
  scroll: (rows: number) => void,
): void {
  useEffect(() => {
    const node = element.current;
    if (!node) return;
    let pending = 0;
    let fingerY: number | null = null;
    const travel = (pixels: number, event: Event): void => {
      // Where the page itself scrolls, as on a phone, a finger belongs to the page.
      const { scrollHeight, clientHeight } = document.documentElement;
      if (event.type === 'touchmove' && scrollHeight > clientHeight) return;
      event.preventDefault();
      pending += (pixels * height) / node.clientHeight / rowHeight;
      const rows = Math.trunc(pending);
      pending -= rows;
      if (rows !== 0) scroll(rows);
    };
    const stop = new AbortController();
    const options = { signal: stop.signal, passive: false };
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey)
        travel(event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : rowHeight), event);
    };
    const onTouchMove = (event: Event): void => {
      const { touches, target } = event as TouchEvent;
      const onPill = (target as Element).closest('[data-quote][role=slider]') !== null;
      if (onPill) event.preventDefault();
      const y = touches.length === 1 && !onPill ? (touches[0]?.clientY ?? null) : null;
      if (y !== null && fingerY !== null) travel(fingerY - y, event);
      fingerY = y;
    };
    const onTouchStart = ({ touches, target }: TouchEvent): void => {
      fingerY = touches[0]?.clientY ?? null;
      // A touch stays with the row that it began on, even after that row has scrolled off the page.
      target?.addEventListener('touchmove', onTouchMove, options);
    };
    node.addEventListener('wheel', onWheel, options);
    node.addEventListener('touchstart', onTouchStart, options);
    return () => stop.abort();
  }, [element, rowHeight, height, scroll]);
}
