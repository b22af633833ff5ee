import { useState, type ReactElement, type ReactNode } from 'react';
import type { Step } from '../../scenario/lesson.ts';
import { routeOf } from '../app/routes.ts';
import { Button } from '../controls/Button.tsx';
import { useSessionStore } from '../session/context.tsx';
import type { Player } from './player.ts';

const KINDS: Readonly<Record<Step['kind'], { readonly sign: string; readonly words: string }>> = {
  say: { sign: '', words: '' },
  ask: { sign: '?', words: ', a prediction' },
  challenge: { sign: '★', words: ', a challenge' },
};

async function takeToSandbox(text: string, beat: number): Promise<string | null> {
  if (routeOf(location.hash)?.path !== 'embed') {
    const { openInSandbox } = await import('../sandbox/session.ts');
    return (await openInSandbox(text, { at: beat }))[0]?.message ?? null;
  }
  // A frame is too small for the sandbox, and has no way back to the lesson.
  const code = (await import('../../scenario/link.ts')).writeLink({ text, beat });
  if (code === null) return 'This book is too large for a link.';
  open(`#/open/${code}`, '_blank', 'noopener');
  return null;
}

interface Props {
  readonly player: Player;
  readonly lead?: ReactNode;
  readonly tools?: ReactNode;
}

/** The lesson's title, a way to any of its steps, and the way to the sandbox. */
export function StepBar({ player, lead, tools }: Props): ReactElement {
  const session = useSessionStore();
  const [refusal, setRefusal] = useState<string | null>(null);
  const { lesson, index, ended } = player;
  async function toSandbox(): Promise<void> {
    const text = await session.getState().text();
    setRefusal(await takeToSandbox(text, session.getState().snapshot?.position ?? 0));
  }
  return (
    <div className="lesson-bar">
      {lead}
      <h2 title={lesson.title}>{lesson.title}</h2>
      <nav className="lesson-steps" aria-label="Steps">
        {lesson.steps.map(({ kind }, each) => (
          <button
            key={each}
            type="button"
            aria-label={`Step ${each + 1} of ${lesson.steps.length}${KINDS[kind].words}`}
            title={`Step ${each + 1}${KINDS[kind].words}`}
            aria-current={each === index && !ended ? 'step' : undefined}
            data-past={each < index || ended}
            data-sign={KINDS[kind].sign}
            onClick={() => void player.go(each)}
          />
        ))}
      </nav>
      <div className="lesson-tools">
        {refusal && <span role="alert">{refusal}</span>}
        <Button onClick={() => void toSandbox().catch((error: Error) => setRefusal(error.message))}>
          Open in sandbox
        </Button>
        {tools}
      </div>
    </div>
  );
}
