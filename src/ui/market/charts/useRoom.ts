import { useLayoutEffect, useState, type RefObject } from 'react';
import type { Size } from './layout/scales.ts';

export interface Room extends Size {
  /** CSS pixels to one unit of the picture, which grows with the page's type. */
  readonly unit: number;
}

export function useRoom(element: RefObject<HTMLElement | null>): Room | null {
  const [room, setRoom] = useState<Room | null>(null);
  useLayoutEffect(() => {
    const node = element.current;
    if (!node) return;
    const measure = (): void => {
      const unit = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      const [width, height] = [node.clientWidth / unit, node.clientHeight / unit];
      setRoom(width < 180 || height < 40 ? null : { width, height, unit });
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(node);
    return () => observer.disconnect();
  }, [element]);
  return room;
}
