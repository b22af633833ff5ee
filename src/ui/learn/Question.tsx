import type { ReactElement } from 'react';
import type { AskStep } from '../../scenario/lesson.ts';
import type { Player } from './player.ts';

/** The choices of a prediction. Once one is made, it and the right one give their reasons. */
export function Question({
  player,
  step,
}: {
  readonly player: Player;
  readonly step: AskStep;
}): ReactElement {
  const answer = player.answers.get(player.index);
  return (
    <ol className="lesson-choices" aria-label="Choices">
      {step.choices.map(({ text, right, because }, index) => {
        if (answer === undefined)
          return (
            <li key={index}>
              <button
                type="button"
                className="lesson-choice"
                data-marked={player.marked === index}
                onClick={() => void player.answer(index)}
              >
                <span className="lesson-badge">{index + 1}</span> <span>{text}</span>
              </button>
            </li>
          );
        const chosen = index === answer;
        const tone = right ? 'good' : chosen ? 'bad' : undefined;
        const reason = because && <p className="lesson-because">{because}</p>;
        return (
          <li key={index} className="lesson-choice" data-tone={tone} data-answered>
            <span className="lesson-badge" aria-hidden>
              {right ? '✓' : chosen ? '✕' : index + 1}
            </span>
            {tone || !reason ? (
              <div>
                <p>
                  {tone && <b>{!right ? 'Not quite:' : chosen ? 'Right:' : 'The answer:'}</b>} {text}
                </p>
                {reason}
              </div>
            ) : (
              <details>
                <summary>
                  {text} <u>Why not?</u>
                </summary>
                {reason}
              </details>
            )}
          </li>
        );
      })}
    </ol>
  );
}
