import type { Instruction } from '../market/instructions.ts';
import { forecast } from '../explain/forecast.ts';
import type { Explanation } from '../explain/narration.ts';
import { cloneMarket, type Market } from './log.ts';
import { enact } from './scene.ts';

/** What some commands would do, told from the side of the last order that they name. */
export function outcomeOf(market: Market, commands: readonly Instruction[]): Explanation[] {
  const { engine, book } = cloneMarket(market);
  const events = commands.flatMap((command) => engine.apply(command));
  const [lead] = events;
  if (!lead) return [];
  const subjects = commands.flatMap((command) =>
    command.kind === 'order' ? command.spec.name : 'order' in command ? command.order : [],
  );
  return forecast(events, enact(book, { lead, events }, 0), subjects.at(-1) ?? null);
}
