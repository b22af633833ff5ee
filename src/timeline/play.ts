import { Exchange } from '../market/exchange.ts';
import { narrate } from '../explain/narrate.ts';
import { MAX_REPLAYED_RUN } from '../scenario/limits.ts';
import { refuseLongRun } from '../scenario/long-runs.ts';
import { commandsOf, type Scenario } from '../scenario/statements.ts';
import { beatsOf } from './beats.ts';
import { RebuiltBook } from './book/rebuilt-book.ts';
import { wholeView } from './book/view.ts';
import { enact } from './scene.ts';
import type { Beat, BookView } from './snapshot.ts';

/** Every beat of a scenario, narrated, and the whole book at its end. It throws `RunTooLong` for a long run. */
export function playScenario(scenario: Scenario): { beats: Beat[]; book: BookView } {
  refuseLongRun(scenario, MAX_REPLAYED_RUN, 'that can be told beat by beat');
  const engine = new Exchange(scenario.settings);
  const book = new RebuiltBook(scenario.settings);
  const beats: Beat[] = [];
  for (const command of commandsOf(scenario)) {
    for (const beat of beatsOf(engine, command)) {
      const number = beats.length + 1;
      beats.push({ ...beat, number, narration: narrate(beat.lead, beat.events, enact(book, beat, number)) });
    }
  }
  return { beats, book: wholeView(book) };
}
