import { startTransition, useEffect, useState } from 'react';
import type { Chart, Picture, Span } from '../../../timeline/charts/chart.ts';
import { useSession, useSessionStore } from '../../session/context.tsx';

/** While the market runs, a picture is asked for at most this often, and less often if answers are slow. */
const LEAST_REST_MS = 90;
const MOST_REST_MS = 1200;

/** A fast market is seen from further off, so that a beat takes some seconds to cross the chart. */
function beatsInView(picture: Picture, pace: number | null): number {
  const rate = Math.min(pace ?? 0, 12_000);
  // From too far off, the heat map's levels would be too thin to see.
  return picture === 'heat' ? Math.max(2400, 3 * rate) : Math.max(1000, 8 * rate);
}

interface Answer {
  readonly key: string;
  readonly chart: Chart;
}

/** The picture at the playhead; null until the first answer for this market, edition and view. */
export function useChart(picture: Picture, chosen: Span | null): Chart | null {
  const store = useSessionStore();
  const isPublic = useSession((session) => session.view === 'public');
  const span = useSession(({ pace }) => chosen ?? beatsInView(picture, pace));
  const market = useSession(
    ({ snapshot }) => snapshot && `${snapshot.run} ${JSON.stringify(snapshot.settings)}`,
  );
  const key = `${market} ${isPublic} ${picture}`;
  const [answer, setAnswer] = useState<Answer | null>(null);

  useEffect(() => {
    let held: Span | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let [asking, stale, gone] = [false, true, false];

    async function refresh(): Promise<void> {
      if (gone || asking || !stale) return;
      clearTimeout(timer);
      timer = undefined;
      [asking, stale] = [true, false];
      let began = 0;
      const chart = await store
        .getState()
        .ask((timeline) => {
          began = performance.now();
          return timeline.chart({ picture, isPublic, span, held });
        })
        // The session shows the failure.
        .catch(() => null);
      asking = false;
      if (gone) return;
      if (chart && 'frame' in chart) held = { axis: chart.frame.axis, length: chart.frame.length };
      // A chart can wait, and the answer to a typed line cannot.
      startTransition(() => setAnswer(chart && { key, chart }));
      if (!store.getState().running) return refresh();
      const rest = Math.min(MOST_REST_MS, Math.max(LEAST_REST_MS, 8 * (performance.now() - began)));
      timer = setTimeout(() => {
        timer = undefined;
        void refresh();
      }, rest);
    }

    const unsubscribe = store.subscribe((session, before) => {
      if (session.snapshot !== before.snapshot) stale = true;
      if (timer === undefined || !session.running) void refresh();
    });
    void refresh();
    return () => {
      gone = true;
      clearTimeout(timer);
      unsubscribe();
    };
  }, [store, key, picture, isPublic, span]);

  return answer?.key === key ? answer.chart : null;
}
