import { useState } from 'react';
import { startMarket } from './start.ts';

interface Start {
  readonly busy: boolean;
  start(lines: readonly string[]): void;
  /** Why these very lines did not start, if they were tried. */
  faultOf(lines: readonly string[]): string | null;
}

export function useStart(): Start {
  const [busy, setBusy] = useState(false);
  const [failed, setFailed] = useState<{ text: string; message: string } | null>(null);
  return {
    busy,
    start(lines) {
      // A double click must not leave two steps to undo.
      if (busy) return;
      setBusy(true);
      void startMarket(lines).then(([problem]) => {
        if (!problem) return;
        setFailed({ text: lines.join('\n'), message: problem.message });
        setBusy(false);
      });
    },
    faultOf: (lines) => (failed?.text === lines.join('\n') ? failed.message : null),
  };
}
