import type { ReactElement } from 'react';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { useSession } from '../session/context.tsx';

/** What to know before acting: that the last request failed, or that the playhead is in the past. */
export function Notice({ snapshot }: { readonly snapshot: Snapshot }): ReactElement | null {
  const playing = useSession((session) => session.playing);
  const failure = useSession((session) => session.failure);
  if (failure)
    return (
      <p className="notice" role="alert">
        {failure}
      </p>
    );
  if (playing || snapshot.position === snapshot.length) return null;
  return (
    <p className="notice notice-past" title="Undo brings the old future back">
      <b>You are in the past.</b> Acting now starts a new future.
    </p>
  );
}
