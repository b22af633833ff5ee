import { create } from 'zustand';
import type { Problem } from '../../scenario/problem.ts';

/** The address of a text too large for a link, which `useHeld` keeps until the page is closed. */
export const HELD = 'file';
export const useHeld = create<{ readonly text: string | null }>(() => ({ text: null }));

/** Opens a lesson in the player, or a scenario in the sandbox. With any problem, nothing changes. */
export async function openText(text: string): Promise<readonly Problem[]> {
  const { kind, choices, problems } = (await import('./contents.ts')).contentsOf(text);
  if (problems.length > 0) return problems;
  if (kind !== 'lesson' && choices.length === 0)
    return (await import('../sandbox/session.ts')).openInSandbox(text);
  // By way of its link, so that it is still there after a reload.
  const code = (await import('../../scenario/link.ts')).writeLink({ text });
  if (code === null) useHeld.setState({ text });
  location.hash = `#/open/${code ?? HELD}`;
  return [];
}
