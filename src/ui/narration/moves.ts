import type { ComponentProps } from 'react';
import { count } from '../../explain/words.ts';
import type { Offer, Snapshot } from '../../timeline/snapshot.ts';
import type { Button } from '../controls/Button.tsx';
import { skipTarget } from '../session/pace.ts';
import type { Session } from '../session/types.ts';

export interface Move {
  readonly label: string;
  readonly hint: string;
  readonly variant?: ComponentProps<typeof Button>['variant'];
  /** A few words that mark it as the one thing to press. */
  readonly spotlight?: string;
  readonly offer?: Offer['id'];
  readonly run: () => void | Promise<unknown>;
}

const MOVES_THE_IOC: readonly Offer['id'][] = ['race', 'land'];

/** In beats. A long paste would otherwise take minutes to play. */
const LONG_WAIT = 20;

/** The view's own suggestion comes before the timeline's offers. */
export function movesOf(session: Session, snapshot: Snapshot, suggestion?: Move | null): readonly Move[] {
  if (suggestion && session.view === 'exchange') return [suggestion];
  const { longRun, offers, position, length } = snapshot;
  if (longRun && skipTarget(snapshot) !== null) {
    const beats = count(longRun.to - longRun.from + 1);
    return [
      { label: 'Skip to the end', hint: `One action set off ${beats} beats in a row.`, run: session.skipRun },
    ];
  }
  if (session.playing && !session.running && offers.length === 0 && length - position > LONG_WAIT) {
    const hint = `${count(length - position)} beats are still to play.`;
    return [{ label: 'Skip to the end', hint, run: () => session.seek(length) }];
  }
  // A market brings its own rivals and moves its own clock.
  if (session.view === 'public' || snapshot.feed?.due) return [];
  return offers.map(({ id, label, hint }) => ({
    label,
    hint,
    variant: MOVES_THE_IOC.includes(id) ? 'ioc' : 'primary',
    offer: id,
    run: () => session.accept(id),
  }));
}
