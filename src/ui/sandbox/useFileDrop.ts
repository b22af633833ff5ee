import { useEffect, useEffectEvent, useState } from 'react';

/** Takes a file dropped anywhere on the page, and says whether one is being dragged over it. */
export function useFileDrop(onFile: (file: File) => void): boolean {
  const [depth, setDepth] = useState(0);
  const take = useEffectEvent(onFile);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      handle?: (file?: File) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle?.(event.dataTransfer.files[0]);
        },
        { signal: listening.signal },
      );
    on('dragenter', () => setDepth((entered) => entered + 1));
    on('dragleave', () => setDepth((entered) => Math.max(0, entered - 1)));
    on('dragover');
    on('drop', (file) => {
      setDepth(0);
      if (file) take(file);
    });
    return () => listening.abort();
  }, []);
  return depth > 0;
}
