import { useEffect, useState } from 'react';
import { useSession } from '../session/context.tsx';
import type { Session } from '../session/types.ts';

export type Answer = Awaited<ReturnType<Session['dryRun']>>;

/** Long enough that a burst of keys or beats asks the worker once. */
const SETTLE_MS = 50;

/** What the lines would do now. The last answer stays until the next comes, so that nothing flickers. */
export function useDryRun(lines: string | null): Answer | null {
  const dryRun = useSession((session) => session.dryRun);
  const sequence = useSession((session) => session.snapshot?.sequence);
  const [answer, setAnswer] = useState<Answer | null>(null);
  useEffect(() => {
    if (lines === null || sequence === undefined) return;
    let current = true;
    const timer = setTimeout(() => {
      void dryRun(lines).then((next) => current && setAnswer(next));
    }, SETTLE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [dryRun, lines, sequence]);
  return lines === null ? null : answer;
}
