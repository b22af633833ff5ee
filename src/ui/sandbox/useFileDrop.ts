import { useEffect, useEffectEvent, useState } from 'react';

export type Dropped = readonly [File, ...File[]];

/** Only the latest to listen takes a drop, so that a dialog comes before the view beneath it. */
const listeners: AbortController[] = [];

/** Takes files dropped anywhere on the page, and says whether any are being dragged over it. */
export function useFileDrop(onFiles: (files: Dropped) => void): boolean {
  const [depth, setDepth] = useState(0);
  const take = useEffectEvent(onFiles);
  useEffect(() => {
    const listening = new AbortController();
    listeners.push(listening);
    const on = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      handle?: (files: File[]) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files') || listeners.at(-1) !== listening) return;
          event.preventDefault();
          handle?.(Array.from(event.dataTransfer.files));
        },
        { signal: listening.signal },
      );
    on('dragenter', () => setDepth((entered) => entered + 1));
    on('dragleave', () => setDepth((entered) => Math.max(0, entered - 1)));
    on('dragover');
    on('drop', ([first, ...rest]) => {
      setDepth(0);
      if (first) take([first, ...rest]);
    });
    return () => {
      listeners.splice(listeners.indexOf(listening), 1);
      listening.abort();
    };
  }, []);
  return depth > 0;
}
