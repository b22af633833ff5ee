import { wrap, type ProxyMarked, type Remote } from 'comlink';
import type { Timeline } from '../timeline/timeline.ts';
import { failureOf } from './failure.ts';
import type { Stockroom } from './recordings/stockroom.ts';
import { supplied } from './recordings/supplied.ts';
import TimelineWorker from './timeline.worker.ts?worker';

/** A timeline whose answers come later. */
export type RemoteTimeline = {
  [Method in keyof Timeline]: (
    ...args: Parameters<Timeline[Method]>
  ) => Promise<ReturnType<Timeline[Method]>>;
};

interface Hosted {
  readonly Timeline: typeof Timeline;
  readonly stockroom: Stockroom & ProxyMarked;
}

let host: { readonly remote: Remote<Hosted>; readonly failed: Promise<never> } | undefined;

function startWorker(): NonNullable<typeof host> {
  const worker = new TimelineWorker();
  return { remote: wrap<Hosted>(worker), failed: failureOf(worker) };
}

/** A new, empty timeline. They all share one worker. Unless `asks` is off, it asks the user for a file that it lacks. */
export async function connectTimeline({ asks = true } = {}): Promise<RemoteTimeline> {
  const { remote, failed } = (host ??= startWorker());
  return supplied(await Promise.race([new remote.Timeline(), failed]), remote.stockroom, asks);
}
