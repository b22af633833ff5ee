import { printScenario } from '../../scenario/printing/print.ts';
import type { StatementBody } from '../../scenario/statements.ts';
import type { Switches } from '../editions.ts';
import { firstDifference, shrink, type Run } from './agreement.ts';
import { partsThatDiffer } from './outcome.ts';

/** A run on which the engines differ, shrunk and written as a `.book` scenario that ends with what each one made of it. */
export function reportDifference(run: Run, switches: Partial<Switches> = {}): string {
  const { settings, commands } = shrink(run, switches);
  const { real, naive } = firstDifference({ settings, commands }, switches)!;
  const ports = new Map<string, StatementBody>();
  for (const command of commands) {
    if (command.kind !== 'order' || !command.spec.port) continue;
    const { port, protocol = 'rash' } = command.spec;
    ports.set(port.name, { kind: 'port', protocol, ...port });
  }
  const notes = partsThatDiffer(real, naive).flatMap((part) => [
    `real ${part}: ${real[part].join('; ') || 'none'}`,
    `naive ${part}: ${naive[part].join('; ') || 'none'}`,
  ]);
  const statements: StatementBody[] = [
    ...ports.values(),
    ...commands.map((command) => ({ kind: 'command' as const, command })),
    ...['Prices below are in units of $0.00001.', ...notes].map((text) => ({
      kind: 'comment' as const,
      text,
    })),
  ];
  return printScenario({
    title: 'The two engines differ',
    line: 1,
    settings,
    statements: statements.map((statement, line) => ({ ...statement, line })),
  });
}
