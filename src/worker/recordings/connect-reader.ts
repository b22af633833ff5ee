import { proxy, wrap, type Remote } from 'comlink';
import { failureOf } from '../failure.ts';
import ReaderWorker from '../reader.worker.ts?worker';
import type { Reader } from './reader.ts';

export class Cancelled extends Error {}

interface Host {
  readonly remote: Remote<Reader>;
  readonly ended: Promise<never>;
  readonly stop: () => void;
}

let host: Host | undefined;

function start(): Host {
  const worker = new ReaderWorker();
  let stop = (): void => undefined;
  const ended = new Promise<never>((_, reject) => {
    stop = () => {
      worker.terminate();
      reject(new Cancelled('Reading was cancelled.'));
    };
    failureOf(worker).catch((error: Error) => {
      host = undefined;
      reject(error);
    });
  });
  // There may be nobody waiting when it is stopped.
  ended.catch(() => undefined);
  return { remote: wrap<Reader>(worker), ended, stop };
}

/**
 * Asks the reader of recorded data; `watch` lets it call back. It has a worker of its own, so that the sandbox neither
 * loads it nor waits for it.
 */
export function askReader<T>(ask: (reader: Remote<Reader>, watch: typeof proxy) => Promise<T>): Promise<T> {
  host ??= start();
  return Promise.race([ask(host.remote, proxy), host.ended]);
}

/** Ends the worker, which is at once and frees all that it had read. The next question starts another. */
export function stopReader(): void {
  host?.stop();
  host = undefined;
}
