import { useEffect, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import './present.css';
import { setPresenting, usePresenting } from './presenting.ts';

export function PresentButton(): ReactElement {
  const presenting = usePresenting();
  useEffect(() => {
    if (!presenting) return;
    const done = new AbortController();
    const { signal } = done;
    // Left on this button, the focus would let a clicker's Enter or Space end the show.
    document.getElementById('content')?.focus({ preventScroll: true });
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
      onClick={() => setPresenting(!presenting)}
    >
      {presenting ? 'Stop presenting' : 'Present'}
    </Button>
  );
}
