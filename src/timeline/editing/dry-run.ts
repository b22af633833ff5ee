import type { EngineEvent } from '../../engine/events.ts';
import { FEED_STEP } from '../../market/exchange.ts';
import type { Instruction } from '../../market/instructions.ts';
import { forecast } from '../../explain/forecast.ts';
import type { Explanation } from '../../explain/narration.ts';
import { cloneMarket, type Market } from '../log/log.ts';
import { enact } from '../scene.ts';

/** A forecast is made as the user types, and knows only the market's latest finished orders. */
const MOST_FORESEEN = 50;

/** What some commands would do, told from the side of the last order that they name. A long run gets no forecast. */
export function outcomeOf(market: Market, commands: readonly Instruction[]): Explanation[] {
  const { engine, book } = cloneMarket(market);
  const events: EngineEvent[] = [];
  let fed = 0;
  for (const command of commands) {
    for (const step of engine.stepsOf(command)) {
      if (step === FEED_STEP && ++fed > MOST_FORESEEN) return [];
      for (const event of engine.take(step)) events.push(event);
    }
  }
  const [lead] = events;
  if (!lead) return [];
  const subjects = commands.flatMap((command) =>
    command.kind === 'order' ? command.spec.name : 'order' in command ? command.order : [],
  );
  return forecast(events, enact(book, { lead, events }, 0), subjects.at(-1) ?? null);
}
