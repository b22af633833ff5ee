import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { useSession } from '../session/context.tsx';

/** The step's beats that have been seen, a line each, so that the last one does not hide how it came about. */
export function Trail({ after }: { readonly after: number }): ReactElement | null {
  const { snapshot, view, seek } = useSession((session) => session);
  // Going back to a beat leaves the later ones listed.
  const [furthest, setFurthest] = useState<Snapshot | null>(null);
  const same = furthest?.run === snapshot?.run && furthest?.length === snapshot?.length;
  if (snapshot && (!furthest || !same || snapshot.position > furthest.position)) setFurthest(snapshot);

  const list = useRef<HTMLOListElement>(null);
  const position = snapshot?.position;
  useEffect(() => {
    const [box, current] = [list.current, list.current?.querySelector<HTMLElement>('[aria-current]')];
    if (box && current)
      box.scrollTo({ top: current.offsetTop - (box.clientHeight - current.offsetHeight) / 2 });
  }, [position]);

  const entries = furthest?.entries.filter(({ beat }) => beat > after) ?? [];
  if (view === 'public' || entries.length === 0 || (furthest?.length ?? 0) - after < 2) return null;
  return (
    <div className="lesson-trail">
      <ol ref={list} aria-label="What happened">
        {entries.map(({ beat, headline }) => (
          <li key={beat}>
            <button type="button" aria-current={beat === position || undefined} onClick={() => seek(beat)}>
              <small>{beat - after}</small> {headline}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
