import { wrap, type Remote } from 'comlink';
import type { Comparison } from '../timeline/compare/comparison.ts';
import ComparisonWorker from './comparison.worker.ts?worker';
import { failureOf } from './failure.ts';

let host: { readonly remote: Remote<Comparison>; readonly failed: Promise<never> } | undefined;

/** Asks the comparison. It has a worker of its own, so that the sandbox neither loads it nor waits for it. */
export function askComparison<T>(ask: (comparison: Remote<Comparison>) => Promise<T>): Promise<T> {
  if (!host) {
    const worker = new ComparisonWorker();
    host = { remote: wrap<Comparison>(worker), failed: failureOf(worker) };
  }
  return Promise.race([ask(host.remote), host.failed]);
}
