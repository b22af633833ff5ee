import { HOUR, MILLISECOND } from '../clock.ts';
import { DEFAULT_SETTINGS, EDITIONS, type Command, type OrderSpec, type Settings } from '../commands.ts';
import type { Switches } from '../editions.ts';
import { NaiveEngine } from './naive/engine.ts';
import { ObservedEngine, partsThatDiffer, type Outcome } from './outcome.ts';
import { randomCommands } from './random-commands.ts';
import { themed } from './themes.ts';

export interface Run {
  readonly settings: Settings;
  readonly commands: readonly Command[];
}

export interface Difference {
  /** The index of the command after which the engines differ. */
  readonly at: number;
  readonly real: Outcome;
  readonly naive: Outcome;
}

export const RUN_LENGTH = 100;

/** Editions take turns. A few runs start just before the open or the close. */
export function randomRun(seed: number): Run {
  const edition = EDITIONS[seed % EDITIONS.length]!;
  const start =
    [9.5 * HOUR - 3 * MILLISECOND, 16 * HOUR - 3 * MILLISECOND][seed % 23] ?? DEFAULT_SETTINGS.start;
  return {
    settings: { ...DEFAULT_SETTINGS, edition, seed, start },
    commands: themed(seed, randomCommands(seed, RUN_LENGTH)),
  };
}

/** `switches` makes the real engine wrong on purpose. `watch` sees it after each command on which the two agree. */
export function firstDifference(
  { settings, commands }: Run,
  switches: Partial<Switches> = {},
  watch?: (real: ObservedEngine) => void,
): Difference | null {
  const engines = { real: new ObservedEngine(settings, switches), naive: new NaiveEngine(settings) };
  for (const [at, command] of commands.entries()) {
    const real = engines.real.apply(command);
    const naive = engines.naive.apply(command);
    if (partsThatDiffer(real, naive).length > 0) return { at, real, naive };
    watch?.(engines.real);
  }
  return null;
}

const ATTRIBUTES = [
  'peg',
  'discretion',
  'minimum',
  'tradeNow',
  'ioc',
  'iso',
  'route',
  'show',
  'port',
] as const;

/** What could stand in for a command: nothing, or the same order with one attribute fewer. */
function simpler(command: Command): Command[][] {
  if (command.kind !== 'order') return [[]];
  const without = (key: keyof OrderSpec): Command[] => {
    const spec = { ...command.spec };
    delete spec[key];
    return [{ kind: 'order', spec }];
  };
  const keys = [...ATTRIBUTES, ...(command.spec.port ? [] : ['protocol' as const])];
  return [[], ...keys.filter((key) => key in command.spec).map(without)];
}

function withoutStrays(commands: readonly Command[]): Command[] {
  const names = new Set(commands.flatMap((it) => (it.kind === 'order' ? it.spec.name : [])));
  return commands.filter((it) => !('order' in it) || names.has(it.order));
}

/** Drops commands and attributes for as long as the engines still differ. */
export function shrink(run: Run, switches: Partial<Switches> = {}): Run {
  for (const [index, command] of run.commands.entries()) {
    for (const replacement of simpler(command)) {
      const commands = withoutStrays(run.commands.toSpliced(index, 1, ...replacement));
      const difference = firstDifference({ ...run, commands }, switches);
      if (difference) return shrink({ ...run, commands: commands.slice(0, difference.at + 1) }, switches);
    }
  }
  return run;
}
