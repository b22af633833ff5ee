import { firstDifference, randomRun, RUN_LENGTH } from './agreement.ts';
import { Reach } from './reach.ts';
import { reportDifference } from './report.ts';

/** Compares the engines on seeds 1, 2, 3… and stops at the first difference, which it gives as a `.book` scenario. */
export function soak(commands: number): { reach: Reach; difference: string | null } {
  const reach = new Reach();
  for (let seed = 1; seed <= Math.ceil(commands / RUN_LENGTH); seed++) {
    const run = randomRun(seed);
    if (firstDifference(run, {}, (real) => reach.watch(real)))
      return { reach, difference: reportDifference(run) };
    // A flip costs a second run. Five shares no factor with the number of editions, so each gets its turn.
    if (seed <= 100 || seed % 5 === 0) reach.flipOneSwitch(run);
  }
  return { reach, difference: null };
}
