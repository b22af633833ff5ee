import type { ProxyMarked, Remote } from 'comlink';
import type { Comparison } from '../timeline/compare/comparison.ts';
import ComparisonWorker from './comparison.worker.ts?worker';
import type { Stockroom } from './recordings/stockroom.ts';
import { supplyFor } from './recordings/supplied.ts';
import { incidents } from './recovery/incidents.ts';
import { Supervisor } from './recovery/supervisor.ts';
import type { Watched, WorkerFault } from './recovery/watched.ts';

interface Hosted {
  readonly comparison: Comparison & ProxyMarked;
  readonly stockroom: Stockroom & ProxyMarked;
}

type Ask<T> = (comparison: Remote<Comparison>) => Promise<T>;

const supervisor = new Supervisor<Hosted>(() => new ComparisonWorker());

/** The question that opened the comparison in hand, and the worker that has it. */
let opened: { readonly ask: Ask<unknown>; readonly text: string; worker: Watched<Hosted> } | undefined;

function explain({ message, started }: WorkerFault, text = opened?.text ?? ''): Error {
  if (!started) return new Error(`The engine ${message}. Check the connection, and try again.`);
  incidents.setState({
    culprit: { command: null, work: 'Comparing the scenario', cause: message, text, rewound: false },
  });
  return new Error('This comparison was set aside, because it stopped the engine twice.');
}

/**
 * Asks the comparison. It has a worker of its own, so that the sandbox neither loads it nor waits for it.
 * A question that opens a scenario must give its `text`: its recordings are fetched first, and a new worker opens it again.
 */
export async function askComparison<T>(ask: Ask<T>, text?: string): Promise<T> {
  const { worker: first } = supervisor;
  // Out of turn, since it may wait for the user.
  await supplyFor(text ?? '', first, true).catch((error: unknown) => {
    if (!first.ended) throw error;
  });

  async function job(worker: Watched<Hosted>, patience: number): Promise<T> {
    if (text === undefined && opened && opened.worker !== worker) {
      await supplyFor(opened.text, worker, false);
      await worker.watch(opened.ask(worker.remote.comparison), patience);
      opened.worker = worker;
    }
    if (worker !== first) await supplyFor(text ?? '', worker, false);
    const answer = await worker.watch(ask(worker.remote.comparison), patience);
    if (text !== undefined) opened = { ask, text, worker };
    return answer;
  }
  return supervisor.inTurn(() => supervisor.twice(job, (fault) => explain(fault, text)));
}
