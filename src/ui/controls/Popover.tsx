import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import './controls.css';
import { placeBeside, type Placement } from './placement.ts';

interface PopoverProps {
  readonly anchor: Element;
  readonly label: string;
  readonly onClose: () => void;
  readonly placement?: Placement;
  readonly children: ReactNode;
}

/** Floats beside its anchor and leaves the page usable. Escape, or a press or focus elsewhere, closes it. */
export function Popover({
  anchor,
  label,
  onClose,
  placement = placeBeside,
  children,
}: PopoverProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const close = useEffectEvent(onClose);
  const cornerFor = useEffectEvent(placement);

  useLayoutEffect(() => {
    const box = ref.current;
    if (!box) return;
    // The anchor may leave the page while the popover is still being read.
    let at = anchor.getBoundingClientRect();
    const place = (): void => {
      if (anchor.isConnected) at = anchor.getBoundingClientRect();
      const screen = { width: innerWidth, height: innerHeight };
      const { left, top } = cornerFor(at, box.getBoundingClientRect(), screen);
      box.style.left = `${left}px`;
      box.style.top = `${top}px`;
    };
    place();
    if (!box.contains(document.activeElement)) box.focus({ preventScroll: true });
    const observer = new ResizeObserver(place);
    observer.observe(box);
    observer.observe(document.body);
    return () => {
      observer.disconnect();
      const focusable = anchor instanceof HTMLElement || anchor instanceof SVGElement;
      if (focusable && box.contains(document.activeElement)) anchor.focus({ preventScroll: true });
    };
  }, [anchor]);

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const leave = ({ target }: Event): void => {
      if (target instanceof Node && !ref.current?.contains(target) && !anchor.contains(target)) close();
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      close();
    };
    document.addEventListener('pointerdown', leave, options);
    document.addEventListener('focusin', leave, options);
    document.addEventListener('keydown', escape, options);
    return () => listening.abort();
  }, [anchor]);

  return createPortal(
    <div ref={ref} className="popover" role="dialog" aria-label={label} tabIndex={-1}>
      {children}
    </div>,
    document.body,
  );
}
