import { useState } from 'react';
import type { Example } from '../../lessons/examples.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import type { Move } from '../narration/moves.ts';
import { useSessionStore } from '../session/context.tsx';

/** Opens a worked example at its start, and there says what to watch for and offers to play it. */
export function useExample(snapshot: Snapshot): { open: (example: Example) => void; move: Move | null } {
  const session = useSessionStore();
  const [opened, setOpened] = useState<{ run?: number; edition?: string; summary: string } | null>(null);

  async function open({ text, summary }: Example): Promise<void> {
    await session.getState().open(text, { at: 'start' });
    const start = session.getState().snapshot;
    setOpened({ run: start?.run, edition: start?.settings.edition, summary });
  }

  // Under another edition the summary may no longer be true.
  const hint =
    opened?.edition === snapshot.settings.edition ? opened.summary : 'The same orders, under other rules.';
  const waiting = opened?.run === snapshot.run && snapshot.position === 0;
  return {
    open: (example) => void open(example),
    move: waiting ? { label: 'Play the example', hint, run: session.getState().play } : null,
  };
}
