import type { ReactElement } from 'react';
import type { ChallengeStep } from '../../scenario/lesson.ts';
import { Button } from '../controls/Button.tsx';
import { PopoverButton } from '../controls/PopoverButton.tsx';
import { isFinished } from '../inspector/facts.ts';
import { useSession } from '../session/context.tsx';
import { isOwn, OrderCard } from './OrderCard.tsx';
import type { Player } from './player.ts';
import { solutionInWords } from './solution.ts';

interface Props {
  readonly player: Player;
  readonly step: ChallengeStep;
}

function Goals({ player: { attempt }, step }: Props): ReactElement {
  return (
    <ul className="lesson-goals" aria-label="Goals">
      {step.goals.map((goal, index) => {
        const result = attempt.verdict?.goals[index];
        const tone = result?.met ? 'good' : attempt.phase === 'failed' ? 'bad' : undefined;
        return (
          <li key={index} data-tone={tone}>
            <span
              className="lesson-badge"
              role="img"
              aria-label={tone === 'good' ? 'Met' : tone === 'bad' ? 'Missed' : 'To do'}
            >
              {tone && (tone === 'good' ? '✓' : '✕')}
            </span>
            <p>
              {goal} {result && !result.met && <span className="lesson-happened">{result.happened}</span>}
            </p>
          </li>
        );
      })}
    </ul>
  );
}

function OwnOrders({ player }: Pick<Props, 'player'>): ReactElement | null {
  const orders = useSession((session) => session.snapshot?.book.orders);
  const own = Object.values(orders ?? {}).filter(
    ({ name, status }) => isOwn(player, name) && !isFinished(status),
  );
  if (own.length === 0) return null;
  return (
    <div className="lesson-buttons" role="group" aria-label="Your orders">
      {own.map((order) => (
        <PopoverButton
          // A change gives it a new key, which closes the popover.
          key={`${order.name} ${order.timestamp} ${order.onBook}`}
          className="button"
          label={`Order ${order.name}`}
          content={<OrderCard player={player} order={order} onDone={() => undefined} />}
        >
          Change or cancel {order.name}
        </PopoverButton>
      ))}
    </div>
  );
}

function Outcome({ player: { attempt }, step }: Props): ReactElement {
  const { phase, verdict } = attempt;
  if (phase === 'trying')
    return (
      <p className="lesson-guide soft">
        Use the ticket
        {step.lines === ''
          ? '. Goals are ticked as you meet them.'
          : ', then let the market move to see how you did.'}
      </p>
    );
  if (phase === 'failed')
    return (
      <p className="lesson-note" data-tone="bad">
        <b>Not this time.</b> {verdict?.foul ?? 'Trying again puts the book back as it was.'}
      </p>
    );
  return (
    <div className="lesson-note" data-tone={phase === 'passed' ? 'good' : undefined}>
      <b>{phase === 'passed' ? 'Solved.' : 'One solution:'}</b>{' '}
      {phase === 'solution' &&
        solutionInWords(step).map((move, index) => (
          <p key={index} className="lesson-move">
            {move}
          </p>
        ))}
      {step.because}
    </div>
  );
}

/** A challenge's goals, how the attempt went, and the help to be had. */
export function Challenge(props: Props): ReactElement {
  const { player, step } = props;
  const { phase, acted } = player.attempt;
  const open = phase === 'trying' || phase === 'failed';
  const hints = step.hints.slice(0, player.hints);
  return (
    <>
      <Goals {...props} />
      <Outcome {...props} />
      {phase === 'trying' && <OwnOrders player={player} />}
      {open && hints.length > 0 && (
        <ol className="lesson-hints" aria-label="Hints">
          {hints.map((hint, index) => (
            <li key={index}>
              <b>Hint {index + 1}.</b> {hint}
            </li>
          ))}
        </ol>
      )}
      <div className="lesson-buttons lesson-help">
        {open && step.hints.length > 0 && (
          <Button aria-disabled={hints.length === step.hints.length} onClick={player.hint}>
            {hints.length === 0 ? 'Hint' : 'Another hint'}
          </Button>
        )}
        {open && <Button onClick={() => void player.showSolution()}>Show the solution</Button>}
        {phase !== 'failed' && (acted || !open) && (
          <Button onClick={() => void player.retry()}>
            {phase === 'solution' ? 'Try it yourself' : phase === 'passed' ? 'Try another way' : 'Start over'}
          </Button>
        )}
      </div>
    </>
  );
}
