import { proxy, type Remote } from 'comlink';
import ReaderWorker from '../reader.worker.ts?worker';
import { Supervisor } from '../recovery/supervisor.ts';
import type { Reader } from './reader.ts';

export class Cancelled extends Error {}

/** Summing up a large recording gives no sign of progress, so the reader gets this many times the usual patience. */
const LEEWAY = 5;

const supervisor = new Supervisor<Reader>(() => new ReaderWorker());

/**
 * Asks the reader of recorded data; `watch` lets it call back. It has a worker of its own, so that the sandbox neither
 * loads it nor waits for it.
 */
export function askReader<T>(ask: (reader: Remote<Reader>, watch: typeof proxy) => Promise<T>): Promise<T> {
  return supervisor.twice(
    (worker, patience) => worker.watch(ask(worker.remote, proxy), patience * LEEWAY),
    ({ message, started }) =>
      new Error(
        `The reader of recorded data ${message}, twice. ` +
          (started ? 'The file may be too large for this browser.' : 'Check the connection, and try again.'),
      ),
  );
}

/** Ends the worker, which is at once and frees all that it had read. The next question starts another. */
export function stopReader(): void {
  supervisor.stop(new Cancelled('Reading was cancelled.'));
}
