import type { CSSProperties, ReactElement } from 'react';
import { count } from '../../../explain/words.ts';
import { useSession, useSessionStore } from '../../session/context.tsx';
import { FULL_SPEED } from '../../session/meter.ts';

interface Notch {
  readonly pace: number | null;
  /** Of the beats that are played one by one, which a slowed moment's are too. */
  readonly speed: number;
}

const NOTCHES: readonly Notch[] = [
  ...[0.5, 1, 4].map((speed) => ({ pace: null, speed })),
  ...[5, 20, 100, 1000, 5000, FULL_SPEED].map((pace) => ({ pace, speed: 1 })),
];

function wordsFor({ pace, speed }: Notch): string {
  if (pace === null) return speed === 1 ? 'Beat by beat' : `Beat by beat, ${speed}×`;
  return pace === FULL_SPEED ? 'Full speed' : `${count(pace)} commands a second`;
}

/** From one beat at a time to full speed. */
export function Pace(): ReactElement {
  const store = useSessionStore();
  const pace = useSession((session) => session.pace);
  const speed = useSession((session) => session.speed);
  const index = NOTCHES.findLastIndex((notch) =>
    notch.pace === null ? notch.speed <= speed || pace !== null : notch.pace <= (pace ?? 0),
  );
  const words = wordsFor({ pace, speed });

  function choose(notch: Notch | undefined): void {
    if (!notch) return;
    store.getState().setSpeed(notch.speed);
    store.getState().setPace(notch.pace);
  }

  return (
    <label className="pace">
      <b aria-hidden>{words}</b>
      <input
        type="range"
        aria-label="Speed"
        aria-valuetext={words}
        style={{ '--at': `${(100 * index) / (NOTCHES.length - 1)}%` } as CSSProperties}
        min={0}
        max={NOTCHES.length - 1}
        value={Math.max(0, index)}
        onChange={(event) => choose(NOTCHES[event.target.valueAsNumber])}
        // Elsewhere these keys move the playhead.
        onKeyDown={(event) => /^(Arrow|Home|End)/.test(event.key) && event.stopPropagation()}
      />
    </label>
  );
}
