import type { Culprit } from './incidents.ts';
import { textOf, type Call } from './journal.ts';
import type { WorkerFault } from './watched.ts';

/** Calls that bring a whole scenario. */
const ON_THEIR_OWN: Partial<Record<Call['method'], string>> = {
  open: 'Opening the scenario',
  check: 'Checking the text',
  judge: 'Judging the attempt',
  draftLesson: 'Drafting the lesson',
  draftParts: 'Drafting the step',
};

const OTHERS: Partial<Record<Call['method'], string>> = {
  act: 'Running those lines',
  dryRun: 'Previewing those lines',
  accept: 'The suggested move',
  step: 'Playing the next beat',
  hurry: 'Running the market on',
  resume: 'Playing up to your place',
  seek: 'Going to that beat',
  undo: 'Undo',
  redo: 'Redo',
  chart: 'Drawing the chart',
};

export function bringsScenario({ method }: Call): boolean {
  return method in ON_THEIR_OWN;
}

/** Names what a fault is put down to. `scenario` is the book that the call was made on. */
export function blame(
  call: Call,
  { message, line }: WorkerFault,
  scenario: string,
): Omit<Culprit, 'rewound'> {
  const { method, args } = call;
  const typed = method === 'act' || method === 'dryRun';
  const own = typed || bringsScenario(call) ? textOf(call) : method === 'hurry' ? `advance ${args[0]}` : '';
  const lines = own.split(/\r\n?|\n/);
  const single = typed && !own.trim().includes('\n');
  const command = single ? own : line !== null && (typed || method === 'open') ? lines[line - 1] : undefined;
  return {
    command: command?.trim() ?? null,
    work: ON_THEIR_OWN[method] ?? OTHERS[method] ?? 'Showing the book',
    cause: message,
    text: bringsScenario(call) ? own : `${scenario.trimEnd()}\n${own}`,
  };
}
