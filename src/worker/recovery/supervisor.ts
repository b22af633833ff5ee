import { PATIENCE, Watched, WorkerFault } from './watched.ts';

/** Keeps a worker at hand, starting another when one has ended. */
export class Supervisor<Hosted> {
  private latest: Watched<Hosted> | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly start: () => Worker,
    private readonly onIdleFault?: () => void,
  ) {}

  get worker(): Watched<Hosted> {
    if (!this.latest || this.latest.ended) this.latest = new Watched(this.start(), this.onIdleFault);
    return this.latest;
  }

  /** One job at a time, so that a fault has one suspect. */
  inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = this.queue.then(job);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Runs a job once more, on a new worker, if the first is lost. A second fault is given to `explain`. */
  async twice<T>(
    job: (worker: Watched<Hosted>, patience: number) => Promise<T>,
    explain: (fault: WorkerFault) => Error,
  ): Promise<T> {
    try {
      return await job(this.worker, PATIENCE.first);
    } catch (error) {
      if (!(error instanceof WorkerFault)) throw error;
    }
    return job(this.worker, PATIENCE.again).catch((error: unknown) => {
      throw error instanceof WorkerFault ? explain(error) : error;
    });
  }

  stop(reason: Error): void {
    this.latest?.end(reason);
  }
}
