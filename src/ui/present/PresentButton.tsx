import { useEffect, useRef, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import './present.css';
import { setPresenting, usePresenting } from './presenting.ts';

export function PresentButton(): ReactElement {
  const presenting = usePresenting();
  const cameFrom = useRef<Element | null>(null);
  useEffect(() => {
    if (!presenting) return;
    const done = new AbortController();
    const { signal } = done;
    // Left on this button, the focus would let a clicker's Enter or Space end the show.
    document.getElementById('content')?.focus({ preventScroll: true });
    // A question's number keys need the focus back, but a field would keep the arrows.
    const last = cameFrom.current;
    if (last instanceof HTMLElement && last.matches('main :is(button, [tabindex="-1"])'))
      last.focus({ preventScroll: true });
    const onKey = (event: KeyboardEvent): void => {
      const { key, defaultPrevented } = event;
      // A clicker's "start the show" button sends F5, and a reload would lose the book.
      if (key === 'F5') event.preventDefault();
      // Escape first closes whatever is open.
      if (key === 'Escape' && !defaultPrevented && !document.querySelector('dialog[open]'))
        setPresenting(false);
    };
    const onFullScreen = (): void => {
      if (!document.fullscreenElement) setPresenting(false);
    };
    addEventListener('keydown', onKey, { signal });
    document.addEventListener('fullscreenchange', onFullScreen, { signal });
    return () => done.abort();
  }, [presenting]);
  return (
    <Button
      title={presenting ? 'Escape also leaves' : 'Full screen, large type and a clicker’s keys'}
      onFocus={({ relatedTarget }) => (cameFrom.current = relatedTarget)}
      onClick={() => setPresenting(!presenting)}
    >
      {presenting ? 'Stop presenting' : 'Present'}
    </Button>
  );
}
