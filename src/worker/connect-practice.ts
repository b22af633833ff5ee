import { wrap, type Remote } from 'comlink';
import type { questionOf } from '../practice/generate.ts';
import type { Quiz } from '../practice/link.ts';
import type { Question } from '../practice/question.ts';
import { failureOf } from './failure.ts';
import PracticeWorker from './practice.worker.ts?worker';

let host: { readonly remote: Remote<typeof questionOf>; readonly failed: Promise<never> } | undefined;

/** A quiz's question, counted from 1. Practice has a worker of its own, so that the sandbox does not load it. */
export function fetchQuestion({ seed, topics }: Quiz, number: number): Promise<Question> {
  if (!host) {
    const worker = new PracticeWorker();
    host = { remote: wrap<typeof questionOf>(worker), failed: failureOf(worker) };
  }
  return Promise.race([host.remote(seed, topics, number), host.failed]);
}
