import type { Instruction } from '../../market/instructions.ts';
import type { Settings } from '../../engine/commands.ts';
import { Exchange } from '../../market/exchange.ts';
import { beatsOf } from '../beats.ts';
import { RebuiltBook } from '../book/rebuilt-book.ts';
import { deedOf } from './deeds.ts';

/** A scenario played to its end under one edition. */
export interface Run {
  readonly settings: Settings;
  /** For each command, the deed of each of its beats. */
  readonly lines: readonly (readonly string[])[];
  readonly book: RebuiltBook;
}

export function runOf(commands: readonly Instruction[], settings: Settings): Run {
  const engine = new Exchange(settings);
  const book = new RebuiltBook(settings);
  let position = 0;
  const lines = commands.map((command) =>
    beatsOf(engine, command).map((beat) => {
      position += 1;
      for (const event of beat.events) book.apply(event, position);
      return deedOf(beat);
    }),
  );
  return { settings, lines, book };
}
