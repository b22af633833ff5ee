import { WELCOME } from '../../lessons/welcome.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import type { Move } from '../narration/moves.ts';
import { useSession } from '../session/context.tsx';

/** The first thing to press, for as long as the book stands as it did at the first visit. */
export function useWelcome(snapshot: Snapshot): Move | null {
  const act = useSession((session) => session.act);

  if (!isOpeningBook(snapshot)) return null;
  return {
    label: WELCOME.button,
    hint: WELCOME.prompt,
    variant: 'sell',
    spotlight: 'Start here.',
    run: () => act(WELCOME.line),
  };
}

const LINES = WELCOME.text
  .split('\n')
  .map((line) => line.replace(/#.*/, '').trim())
  .filter(Boolean);

function isOpeningBook({ title, position, length, entries }: Snapshot): boolean {
  const lastLine = entries.findLast(({ line }) => line !== null)?.line;
  return LINES.includes(`scenario ${title}`) && position === length && lastLine === LINES.at(-1);
}
