import type { Clicker } from '../present/useClicker.ts';
import type { Session } from '../session/types.ts';
import { isSettled, NO_GUESS, type Player } from './player.ts';

export interface Move {
  readonly label: string;
  /** Whether it is the thing to do now. If not, the learner has something to try first. */
  readonly urged: boolean;
  readonly run: () => void;
}

/** The lesson after this one. */
export interface Sequel {
  readonly label: string;
  readonly title: string | null;
  readonly open: () => void;
}

function goToTicket(): void {
  const ticket = document.querySelector('.lesson-ticket');
  ticket?.scrollIntoView({ block: 'center' });
  ticket?.querySelector<HTMLElement>('[aria-pressed=true]')?.focus({ preventScroll: true });
}

/** What the main button does. */
export function mainMove(player: Player, sequel?: Sequel): Move {
  const { step, index, lesson, attempt, marked } = player;
  if (player.ended)
    return sequel
      ? { label: sequel.label, urged: true, run: sequel.open }
      : { label: 'Start again', urged: false, run: player.restart };
  if (isSettled(player))
    return { label: index < lesson.steps.length - 1 ? 'Next' : 'Finish', urged: true, run: player.next };
  if (step.kind === 'ask') {
    const label = marked === null ? 'Show the answer' : `Answer ${marked + 1}`;
    return { label, urged: marked !== null, run: () => player.answer(marked ?? NO_GUESS) };
  }
  if (attempt.phase === 'failed') return { label: 'Try again', urged: true, run: player.retry };
  // Doing nothing never passes, so there is nothing to check yet.
  if (!attempt.acted) return { label: 'Go to the ticket', urged: false, run: goToTicket };
  return { label: step.lines === '' ? 'Check' : 'Let the market move', urged: true, run: player.check };
}

/** Two keys take a class through a whole lesson: beat by beat, and in a challenge by way of its hints. */
export function clickerOf(player: Player, session: () => Session, sequel?: Sequel): Clicker {
  const { step, setUp, attempt, ended } = player;
  return {
    next() {
      const { position = 0, length = 0 } = session().snapshot ?? {};
      const stuck = !ended && !isSettled(player) && (!attempt.acted || attempt.phase === 'failed');
      if (!setUp) return;
      if (!ended && position < length) session().step(1);
      else if (step.kind !== 'challenge' || !stuck) mainMove(player, sequel).run();
      else if (player.hints < step.hints.length) player.hint();
      else void player.showSolution();
    },
    back() {
      if (!ended && setUp && (session().snapshot?.position ?? 0) > setUp.beats) session().step(-1);
      else void player.back();
    },
    choose: step.kind === 'ask' && !isSettled(player) ? player.mark : undefined,
  };
}
