import { useEffect, useState } from 'react';
import type { Entry, Snapshot } from '../../../timeline/snapshot.ts';
import { useSession } from '../../session/context.tsx';

/** The latest `most` beats that concern the user's orders. With 0, the worker is not asked. */
export function useOwnEntries({ run, sequence, scores }: Snapshot, most: number): readonly Entry[] {
  const ask = useSession((session) => session.ask);
  const [answer, setAnswer] = useState<{ run: number; entries: readonly Entry[] } | null>(null);
  const wanted = scores?.length ? most : 0;
  useEffect(() => {
    if (wanted === 0) return;
    // Answers come in the order of asking, so a late one is still the latest.
    ask((timeline) => timeline.ownEntries(wanted)).then(
      (entries) => setAnswer({ run, entries }),
      () => setAnswer(null),
    );
  }, [ask, run, sequence, wanted]);
  return wanted > 0 && answer?.run === run ? answer.entries : [];
}
