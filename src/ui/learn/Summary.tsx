import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import type { Sequel } from './moves.ts';
import { unsolvedOf, type Player } from './player.ts';

export function Summary({
  player,
  sequel,
}: {
  readonly player: Player;
  readonly sequel?: Sequel;
}): ReactElement {
  const { lesson, answers, solved } = player;
  const asked = lesson.steps.flatMap((step, index) =>
    step.kind === 'ask' ? [step.choices[answers.get(index) ?? -1]?.right === true] : [],
  );
  const challenges = lesson.steps.filter(({ kind }) => kind === 'challenge').length;
  const tally = [
    { label: 'Predictions right', count: asked.filter(Boolean).length, of: asked.length },
    { label: 'Challenges solved', count: solved.size, of: challenges },
  ].filter(({ of }) => of > 0);
  const [unsolved] = unsolvedOf(player);
  return (
    <div className="lesson-summary">
      <h3>{unsolved === undefined ? 'Lesson complete' : 'End of the lesson'}</h3>
      {lesson.about && <p>{lesson.about}</p>}
      <dl>
        {tally.map(({ label, count, of }) => (
          <div key={label} data-tone={count === of ? 'good' : undefined}>
            <dt>{label}</dt>
            <dd>
              {count} of {of}
            </dd>
          </div>
        ))}
      </dl>
      {unsolved !== undefined && (
        <p className="lesson-unsolved offstage">
          It counts as done once you solve {challenges === 1 ? 'its' : 'each'} challenge yourself.{' '}
          <Button onClick={() => void player.go(unsolved)}>Try the challenge</Button>
        </p>
      )}
      {sequel?.title && (
        <p>
          Up next: <b>{sequel.title}</b>
        </p>
      )}
    </div>
  );
}
