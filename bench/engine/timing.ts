export const RUNS = 5;

/** Sets a run up, and returns the part to be timed. */
export type Trial = (run: number) => () => unknown;

/** In microseconds of processor time, which counts the collector's threads but not other programs. */
async function time(work: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

/** Each trial's median time. They take turns, so that a slow spell of the machine falls on all alike. */
export async function medians<Name extends string>(
  trials: Record<Name, Trial>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<Trial>(trials).map(([name, trial]) => ({
    name,
    trial,
    times: [] as number[],
  }));
  for (let run = 0; run < RUNS; run++) {
    for (const { trial, times } of entries) times.push(await time(trial(run)));
  }
  const middles = entries.map(({ name, times }) => [name, times.sort((a, b) => a - b)[RUNS >> 1]]);
  return Object.fromEntries(middles) as Record<Name, number>;
}

export const count = (value: number): string => Math.round(value).toLocaleString('en-US');

export function row(label: string, figure: string, remark = ''): void {
  console.log(`  ${label.padEnd(46)}${figure.padStart(12)}   ${remark}`.trimEnd());
}

export const micros = (value: number): string => `${value.toFixed(2)} µs`;
