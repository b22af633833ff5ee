import { WELCOME } from '../../lessons/welcome.ts';
import type { Problem } from '../../scenario/problem.ts';
import { createSession } from '../session/session.ts';
import type { Session } from '../session/types.ts';
import { keepSandbox } from '../storage/keep-sandbox.ts';

/** One session for the life of the page, so that the book is still there after a visit to another view. */
export const sandboxSession = createSession();
keepSandbox(sandboxSession, WELCOME.text);

/** Back to the book of the first visit. */
export function openWelcome(): void {
  void sandboxSession.getState().open(WELCOME.text, { at: 'end' });
}

/** Opens a scenario, which undo takes back, and goes to the sandbox. With any problem, nothing changes. */
export async function openInSandbox(
  text: string,
  options?: Parameters<Session['open']>[1],
): Promise<readonly Problem[]> {
  const problems = await sandboxSession.getState().open(text, options);
  if (problems.length === 0) location.hash = '#/sandbox';
  return problems;
}
