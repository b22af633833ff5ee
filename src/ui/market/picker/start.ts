import type { Problem } from '../../../scenario/problem.ts';
import { openInSandbox, sandboxSession } from '../../sandbox/session.ts';

/** Commands a second: slow enough for each to be seen to move. */
const GENTLE_PACE = 5;

/** Opens these lines in the sandbox and lets the market run on from their end. Undo brings the old book back. */
export async function startMarket(lines: readonly string[]): Promise<readonly Problem[]> {
  const problems = await openInSandbox(lines.join('\n'), { at: 'end' });
  if (problems.length > 0) return problems;
  const { setPace, play } = sandboxSession.getState();
  setPace(GENTLE_PACE);
  play();
  return [];
}
