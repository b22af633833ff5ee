import { wrap, type ProxyMarked, type Remote } from 'comlink';
import type { Comparison } from '../timeline/compare/comparison.ts';
import ComparisonWorker from './comparison.worker.ts?worker';
import { failureOf } from './failure.ts';
import type { Stockroom } from './recordings/stockroom.ts';
import { supplyFor } from './recordings/supplied.ts';

interface Hosted {
  readonly comparison: Comparison & ProxyMarked;
  readonly stockroom: Stockroom & ProxyMarked;
}

let host: { readonly remote: Remote<Hosted>; readonly failed: Promise<never> } | undefined;

/**
 * Asks the comparison. It has a worker of its own, so that the sandbox neither loads it nor waits for it.
 * `text` is the scenario, if the question brings one, so that its recordings can be fetched first.
 */
export function askComparison<T>(ask: (comparison: Remote<Comparison>) => Promise<T>, text = ''): Promise<T> {
  if (!host) {
    const worker = new ComparisonWorker();
    host = { remote: wrap<Hosted>(worker), failed: failureOf(worker) };
  }
  const { remote, failed } = host;
  return Promise.race([supplyFor(text, remote.stockroom, true).then(() => ask(remote.comparison)), failed]);
}
