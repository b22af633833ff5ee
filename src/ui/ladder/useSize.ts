import { useLayoutEffect, useState, type RefObject } from 'react';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** In less room than this, the picture shrinks as a whole. */
const LEAST: Size = { width: 440, height: 300 };

/** An element's size in the picture's units; null until it has been measured. */
export function useSize(element: RefObject<HTMLElement | null>): Size | null {
  const [size, setSize] = useState<Size | null>(null);
  useLayoutEffect(() => {
    const node = element.current;
    if (!node) return;
    const measure = (): void => {
      const { clientWidth, clientHeight } = node;
      if (clientWidth === 0 || clientHeight === 0) return;
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      const zoom = Number(getComputedStyle(node).getPropertyValue('--ladder-zoom')) || 1;
      const unit = Math.min((zoom * rem) / 16, clientWidth / LEAST.width, clientHeight / LEAST.height);
      const [width, height] = [Math.round(clientWidth / unit), Math.round(clientHeight / unit)];
      setSize((last) => (last?.width === width && last.height === height ? last : { width, height }));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(node);
    return () => observer.disconnect();
  }, [element]);
  return size;
}
