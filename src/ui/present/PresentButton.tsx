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
    const onKey = ({ key, defaultPrevented }: KeyboardEvent): void => {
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
