import type { Command } from '../../engine/commands.ts';
import type { EngineEvent } from '../../engine/events.ts';
import type { Market } from '../log/log.ts';
import type { Offer } from '../snapshot.ts';

/** An offer, with the commands that carry it out. */
export interface Plan extends Offer {
  readonly commands: readonly Command[];
}

/** What the engine would make of some commands. The market stays as it is. */
export function rehearse({ engine }: Market, commands: readonly Command[]): EngineEvent[] {
  const trial = engine.clone();
  return commands.flatMap((command) => trial.apply(command));
}

export function waitUntil({ book }: Market, time: number): Command {
  return { kind: 'wait', duration: time - book.time };
}
