import { onlooker } from '../../market/progress.ts';

/** What a worker tells the page besides its answers. `lock` is held for as long as the worker lives. */
export type Sign =
  | { readonly sign: 'ready' | 'progress' }
  | { readonly sign: 'lock'; readonly lock: string }
  | { readonly sign: 'line'; readonly line: number | null };

const GAP_MS = 250;

let tracing = false;

/** While on, each line of the next scenario to be run is announced, so that the page knows which one was fatal. */
export function traceLines(on: boolean): void {
  tracing = on;
}

/** Call in a worker once it can answer. */
export function giveSigns(post: (sign: Sign) => void = (sign) => postMessage(sign)): void {
  let last = 0;
  onlooker.advanced = () => {
    const now = Date.now();
    if (Math.abs(now - last) < GAP_MS) return;
    last = now;
    post({ sign: 'progress' });
  };
  onlooker.reached = (line) => {
    if (tracing) post({ sign: 'line', line });
    if (line === null) tracing = false;
  };
  post({ sign: 'ready' });

  // No event tells of a worker's end, but its lock is freed. Where there are no locks, its silence tells.
  const lock = `glassbook:worker:${Math.random()}`;
  globalThis.navigator?.locks
    ?.request(lock, () => new Promise(() => post({ sign: 'lock', lock })))
    .catch(() => undefined);
}
