import { useState } from 'react';
import type { Example } from '../../lessons/examples.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import type { Move } from '../narration/NextMove.tsx';
import { useSessionStore } from '../session/context.tsx';

/** Opens a worked example at its start, and there says what to watch for and offers to play it. */
export function useExample(snapshot: Snapshot): { open: (example: Example) => void; move: Move | null } {
  const session = useSessionStore();
  const [opened, setOpened] = useState<{ run?: number; summary: string } | null>(null);

  async function open({ text, summary }: Example): Promise<void> {
    await session.getState().open(text, { at: 'start' });
    setOpened({ run: session.getState().snapshot?.run, summary });
  }

  const waiting = opened?.run === snapshot.run && snapshot.position === 0;
  return {
    open: (example) => void open(example),
    move: waiting ? { label: 'Play the example', hint: opened.summary, run: session.getState().play } : null,
  };
}
