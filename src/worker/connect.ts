import { wrap, type Remote } from 'comlink';
import type { Timeline } from '../timeline/timeline.ts';
import { failureOf } from './failure.ts';
import TimelineWorker from './timeline.worker.ts?worker';

/** A timeline whose answers come later. */
export type RemoteTimeline = {
  [Method in keyof Timeline]: (
    ...args: Parameters<Timeline[Method]>
  ) => Promise<ReturnType<Timeline[Method]>>;
};

let host: { readonly Timeline: Remote<typeof Timeline>; readonly failed: Promise<never> } | undefined;

function startWorker(): NonNullable<typeof host> {
  const worker = new TimelineWorker();
  return { Timeline: wrap<typeof Timeline>(worker), failed: failureOf(worker) };
}

/** A new, empty timeline. They all share one worker. */
export function connectTimeline(): Promise<RemoteTimeline> {
  host ??= startWorker();
  return Promise.race([new host.Timeline(), host.failed]);
}
