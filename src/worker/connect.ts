import type { Timeline } from '../timeline/timeline.ts';
import { DurableTimeline, type Hosted } from './recovery/durable-timeline.ts';
import { incidents } from './recovery/incidents.ts';
import { Supervisor } from './recovery/supervisor.ts';
import TimelineWorker from './timeline.worker.ts?worker';

/** A timeline whose answers come later. */
export type RemoteTimeline = {
  [Method in keyof Timeline]: (
    ...args: Parameters<Timeline[Method]>
  ) => Promise<ReturnType<Timeline[Method]>>;
};

/** A worker that ends by itself more often than this waits for the user's next request, so that it cannot loop. */
const UNASKED_RESTARTS = { most: 3, withinMs: 60_000 };

let refresh = (): void => undefined;
let losses: number[] = [];

/** Names who is to ask for a snapshot, and so bring its timeline back, when the worker is lost between requests. */
export function onWorkerLost(listener: () => void): void {
  refresh = listener;
}

const supervisor = new Supervisor<Hosted>(
  () => new TimelineWorker(),
  () => {
    losses = [...losses.filter((time) => Date.now() - time < UNASKED_RESTARTS.withinMs), Date.now()];
    if (losses.length > UNASKED_RESTARTS.most) return;
    incidents.setState({ engine: 'restarting' });
    refresh();
  },
);

/** A new, empty timeline. They all share one worker. Unless `asks` is off, it asks the user for a file that it lacks. */
export async function connectTimeline({ asks = true } = {}): Promise<RemoteTimeline> {
  const timeline = new DurableTimeline(supervisor, asks, () => refresh());
  return new Proxy({} as RemoteTimeline, {
    // With a `then`, a promise of it would take it for another promise.
    get: (_, method: keyof Timeline | 'then') =>
      method === 'then' ? undefined : (...args: unknown[]) => timeline.call({ method, args }),
  });
}
