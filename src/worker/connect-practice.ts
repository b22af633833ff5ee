import type { questionOf } from '../practice/generate.ts';
import type { Quiz } from '../practice/link.ts';
import type { Question } from '../practice/question.ts';
import PracticeWorker from './practice.worker.ts?worker';
import { Supervisor } from './recovery/supervisor.ts';

const supervisor = new Supervisor<typeof questionOf>(() => new PracticeWorker());

/** A quiz's question, counted from 1. Practice has a worker of its own, so that the sandbox does not load it. */
export function fetchQuestion({ seed, topics }: Quiz, number: number): Promise<Question> {
  return supervisor.inTurn(() =>
    supervisor.twice(
      (worker, patience) => worker.watch(worker.remote(seed, topics, number), patience),
      ({ message }) => new Error(`the engine ${message}, twice, on question ${number} of quiz ${seed}.`),
    ),
  );
}
