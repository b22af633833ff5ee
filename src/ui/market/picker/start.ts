import { DEFAULT_SETTINGS } from '../../../engine/commands.ts';
import type { Problem } from '../../../scenario/problem.ts';
import { openInSandbox, sandboxSession } from '../../sandbox/session.ts';

/** Commands a second: slow enough for each to be seen to move. */
const GENTLE_PACE = 5;

/** Opens these lines in the sandbox and lets the market run on from their end. Undo brings the old book back. */
export async function startMarket(lines: readonly string[]): Promise<readonly Problem[]> {
  // The rules in use stay, as they do when the same lines are typed.
  const { edition, venue } = sandboxSession.getState().snapshot?.settings ?? DEFAULT_SETTINGS;
  const text = [`rules ${edition}`, `venue ${venue}`, ...lines].join('\n');
  const problems = await openInSandbox(text, { at: 'end' });
  if (problems.length > 0) return problems;
  const { setPace, play } = sandboxSession.getState();
  setPace(GENTLE_PACE);
  play();
  return [];
}
