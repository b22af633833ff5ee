import { useState } from 'react';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { movesOf, type Move } from '../narration/moves.ts';
import { usePresenting } from '../present/presenting.ts';
import { useClicker } from '../present/useClicker.ts';
import { useSession } from '../session/context.tsx';

interface Choice {
  readonly run: number;
  readonly position: number;
  readonly index: number;
}

interface ClickerMoves {
  readonly suggestion: Move | null;
  /** The move that the clicker's next press makes. With -1, it steps. Undefined unless presenting. */
  readonly marked: number | undefined;
  /** Null when nothing comes next. */
  readonly next: (() => void) | null;
}

/** While presenting, each press is one beat, and at the end of the timeline it makes the marked move. */
export function useClickerMoves(snapshot: Snapshot, suggested: Move | null): ClickerMoves {
  const session = useSession((state) => state);
  const presenting = usePresenting();
  const [chosen, setChosen] = useState<Choice | null>(null);
  /** A race that was stepped past. It is offered again at the end, so that two buttons reach both outcomes. */
  const [passed, setPassed] = useState<(Choice & { readonly length: number }) | null>(null);
  const { run, position, length, offers } = snapshot;

  const again: Move | null =
    presenting && passed?.run === run && passed.length === length && position === length && !offers.length
      ? {
          label: 'Go back to race it',
          hint: 'Nothing stood in the IOC’s way. What if another order had got there first?',
          run() {
            setChosen(passed);
            session.seek(passed.position);
          },
        }
      : null;
  const suggestion = suggested ?? again;
  const moves = movesOf(session, snapshot, suggestion);
  const landing = moves.findIndex(({ offer }) => offer === 'land');
  // What is already recorded plays on, unless the presenter chooses otherwise.
  const usual = position < length ? landing : 0;
  const marked = chosen?.run === run && chosen.position === position ? chosen.index : usual;

  async function next(): Promise<void> {
    const move = position < length && marked === usual ? undefined : moves[marked];
    const race = moves.findIndex(({ offer }) => offer === 'race');
    setChosen(null);
    if (!move) {
      if (race >= 0) setPassed({ run, position, length, index: race });
      return session.step(1);
    }
    setPassed(null);
    await move.run();
    session.pause();
  }

  useClicker(
    presenting
      ? {
          next: () => void next(),
          back: () => session.step(-1),
          choose: () => moves.length > 0 && setChosen({ run, position, index: (marked + 1) % moves.length }),
        }
      : null,
  );
  return {
    suggestion,
    marked: presenting ? marked : undefined,
    next: position < length || moves[marked] || snapshot.feed?.due ? () => void next() : null,
  };
}
