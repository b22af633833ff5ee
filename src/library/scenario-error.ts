import { unlessTooLong } from '../scenario/long-runs.ts';

/** What is wrong at a line. Lines count from 1, in the text that was given. */
export interface Fault {
  readonly line: number;
  readonly message: string;
}

const FAULTS_IN_MESSAGE = 3;

/** Lines could not be read, or would pass a limit. */
export class ScenarioError extends Error {
  override readonly name = 'ScenarioError';
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[]) {
    const first = faults.slice(0, FAULTS_IN_MESSAGE);
    super(first.map(({ line, message }) => `Line ${line}: ${message}`).join('\n'));
    this.faults = faults.map(({ line, message }) => ({ line, message }));
  }
}

export function refuse(faults: readonly Fault[]): void {
  if (faults.length > 0) throw new ScenarioError(faults);
}

export function withinLimits<T>(work: () => T): T {
  return unlessTooLong(work, (fault) => {
    throw new ScenarioError([fault]);
  });
}
