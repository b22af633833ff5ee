import type { Command, Settings } from '../../engine/commands.ts';
import { Engine } from '../../engine/engine.ts';
import { groupBeats } from '../beats.ts';
import { RebuiltBook } from '../book/rebuilt-book.ts';
import { deedOf } from './deeds.ts';

/** A scenario played to its end under one edition. */
export interface Run {
  readonly settings: Settings;
  /** For each command, the deed of each of its beats. */
  readonly lines: readonly (readonly string[])[];
  readonly book: RebuiltBook;
}

export function runOf(commands: readonly Command[], settings: Settings): Run {
  const engine = new Engine(settings);
  const book = new RebuiltBook(settings);
  let position = 0;
  const lines = commands.map((command) =>
    groupBeats(engine.apply(command)).map((beat) => {
      position += 1;
      for (const event of beat.events) book.apply(event, position);
      return deedOf(beat);
    }),
  );
  return { settings, lines, book };
}
