import { useEffect, useRef, type ReactElement } from 'react';
import type { Step } from '../../scenario/lesson.ts';
import { Button } from '../controls/Button.tsx';
import { useFit } from '../present/useFit.ts';
import { Challenge } from './Challenge.tsx';
import { mainMove, type Sequel } from './moves.ts';
import { isSettled, type Player } from './player.ts';
import { Prose } from './Prose.tsx';
import { Question } from './Question.tsx';
import { Summary } from './Summary.tsx';
import { Trail } from './Trail.tsx';

const KIND_WORDS: Readonly<Record<Step['kind'], string | null>> = {
  say: null,
  ask: 'Predict',
  challenge: 'Challenge',
};

/** What the step says or asks, and the way on. */
export function Card({
  player,
  sequel,
}: {
  readonly player: Player;
  readonly sequel?: Sequel;
}): ReactElement {
  const { step, index, lesson, ended, attempt, hints } = player;
  const move = mainMove(player, sequel);
  const prompt = useRef<HTMLDivElement>(null);
  const fitted = useFit();
  const main = useRef<HTMLButtonElement>(null);

  // The focus goes to what is next to do, so that a second Enter cannot skip a question. Not on opening, in a frame.
  const waiting = !ended && !isSettled(player) && attempt.phase === 'trying';
  const moment = `${index} ${ended} ${waiting} ${attempt.phase}`;
  const busy = waiting && attempt.acted;
  const last = useRef(window.parent === window ? '' : moment);
  useEffect(() => {
    const now = busy ? '' : moment;
    if (last.current === now) return;
    last.current = now;
    if (!busy) (waiting ? prompt : main).current?.focus({ preventScroll: true });
  }, [moment, waiting, busy]);

  // The newest words come into sight.
  useEffect(() => {
    const box = prompt.current?.parentElement;
    const fresh = attempt.phase === 'trying' ? '.lesson-hints' : '.lesson-note';
    const news = box?.querySelectorAll<HTMLElement>(`${fresh}, .lesson-choice[data-tone]`);
    const newest = news?.[news.length - 1];
    if (newest) newest.scrollIntoView({ block: 'nearest' });
    else box?.scrollTo({ top: 0 });
  }, [moment, hints, attempt.phase]);

  const opensMarket = lesson.steps[index - 1]?.market !== step.market;
  const kind = KIND_WORDS[step.kind];
  // A title such as "Near miss" would give the answer away.
  const marketTitle = step.kind === 'ask' && waiting ? null : step.marketTitle;
  return (
    <section className="panel lesson-card" aria-label="Lesson">
      <div className="lesson-body" data-kind={step.kind} ref={fitted} tabIndex={0}>
        <div className="lesson-prompt" ref={prompt} tabIndex={-1}>
          {ended ? (
            <Summary player={player} sequel={sequel} />
          ) : (
            <>
              <p className="lesson-kicker">
                {kind && <b>{kind}</b>} {marketTitle ?? (opensMarket && index > 0 && 'A new book')}
              </p>
              <p className="lesson-text" data-long={step.text.length > (step.kind === 'say' ? 240 : 130)}>
                <Prose key={index} text={step.text} points={step.points} />
              </p>
            </>
          )}
        </div>
        {!ended && step.kind === 'ask' && <Question key={index} player={player} step={step} />}
        {!ended && step.kind === 'challenge' && <Challenge player={player} step={step} />}
        {!ended && player.setUp && <Trail after={player.setUp.beats} />}
      </div>
      <div className="lesson-nav">
        <Button aria-disabled={index === 0 && !ended} onClick={() => void player.back()}>
          Back
        </Button>
        <Button
          ref={main}
          className="lesson-main"
          variant={move.urged ? 'primary' : undefined}
          // The second half of a double click would land on the next step's button.
          onClick={({ detail }) => (detail < 2 || move.urged) && move.run()}
        >
          {move.label}
        </Button>
      </div>
    </section>
  );
}
