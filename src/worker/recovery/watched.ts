import { wrap, type Remote } from 'comlink';
import type { Sign } from './signs.ts';
import { Watchdog } from './watchdog.ts';

/** In seconds with no sign of progress. Work that has failed once gets longer, in case it was only slow. */
export const PATIENCE = { first: 6, again: 18, loading: 30 };

/** A worker's end. Its message ends a sentence that starts with the worker's name. */
export class WorkerFault extends Error {
  constructor(
    message: string,
    /** If not, no work of ours can be the cause. */
    readonly started: boolean,
    /** The scenario line that it was running, if it was asked to say. */
    readonly line: number | null,
  ) {
    super(message);
  }
}

/** One worker, from its start to its end. Whatever becomes of it, nobody is left waiting for an answer. */
export class Watched<Hosted> {
  readonly remote: Remote<Hosted>;
  ended: Error | null = null;
  private started = false;
  private line: number | null = null;
  private patience = PATIENCE.first;
  private readonly waiting = new Set<(error: Error) => void>();
  private readonly watchdog = new Watchdog(() => this.fail('stopped answering'));

  /** `onIdleFault` is for an end that no caller will hear of. */
  constructor(
    private readonly worker: Worker,
    private readonly onIdleFault?: () => void,
  ) {
    this.remote = wrap<Hosted>(worker);
    worker.addEventListener('message', ({ data }: MessageEvent<Sign>) => this.hear(data));
    worker.addEventListener('messageerror', () => this.fail('sent an answer that could not be read'));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.fail(event.message ? `failed (${event.message})` : 'did not load');
    });
  }

  /** Rejects with a `WorkerFault` if the worker dies or hangs first. */
  watch<T>(answer: Promise<T>, patience = PATIENCE.first): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      void answer.then(resolve, reject).then(() => {
        this.watchdog.feed();
        this.waiting.delete(reject);
        if (this.waiting.size === 0) this.watchdog.stop();
      });
      if (this.ended) return reject(this.ended);
      this.waiting.add(reject);
      if (this.waiting.size > 1) return;
      this.patience = patience;
      this.line = null;
      this.watchdog.start(this.started ? patience : PATIENCE.loading);
    });
  }

  fail(message: string): Error {
    if (this.ended) return this.ended;
    const idle = this.waiting.size === 0;
    const fault = new WorkerFault(message, this.started, this.line);
    this.end(fault);
    if (idle) this.onIdleFault?.();
    return fault;
  }

  end(reason: Error): void {
    this.ended ??= reason;
    this.worker.terminate();
    this.watchdog.stop();
    for (const reject of this.waiting) reject(reason);
    this.waiting.clear();
  }

  private hear(data: Sign): void {
    if (this.ended) return;
    if (data.sign === 'ready') {
      this.started = true;
      if (this.waiting.size > 0) this.watchdog.start(this.patience);
    } else if (data.sign === 'lock') {
      navigator.locks.request(data.lock, () => void this.fail('stopped')).catch(() => undefined);
    } else if (data.sign === 'line') this.line = data.line;
    this.watchdog.feed();
  }
}
