import { randomCommands } from '../../engine/testing/random-commands.ts';
import { textOf } from './timelines.ts';

/** Random commands as a scenario, with the ports that they use declared first. */
export function randomText(seed: number, count: number): string {
  const commands = randomCommands(seed, count);
  const ports = commands.flatMap((command) =>
    command.kind === 'order' && command.spec.port
      ? `port ${command.spec.port.name} ${command.spec.protocol} trade-now`
      : [],
  );
  return [...new Set(ports), textOf(commands)].join('\n');
}
