import { Exchange } from '../market/exchange.ts';
import { narrate } from '../explain/narrate.ts';
import { MAX_REPLAYED_RUN } from '../text/limits.ts';
import { refuseLongRun } from '../scenario/long-runs.ts';
import { commandsOf, type Scenario } from '../scenario/statements.ts';
import { groupBeats } from './beats.ts';
import { RebuiltBook } from './book/rebuilt-book.ts';
import { wholeView } from './book/view.ts';
import { enact } from './scene.ts';
import type { Beat, BookView } from './snapshot.ts';

/** Throws `RunTooLong` for a run that `tellScenario` must not be given. */
export function refuseLongTelling(scenario: Scenario): void {
  refuseLongRun(scenario, MAX_REPLAYED_RUN, 'that can be told beat by beat');
}

/** A sentence may speak of an order that finished lately, or that a line names. The rest would fill the heap. */
const FINISHED_KEPT = 10_000;

/** Narrates one beat after another, past the first `skipped`, and keeps none. `book` starts empty, and follows them. */
export function* tellScenario(scenario: Scenario, book: RebuiltBook, skipped = 0): Generator<Beat, void> {
  const engine = new Exchange(scenario.settings);
  let number = 0;
  const commands = commandsOf(scenario);
  const lastNamed = new Map<string, number>();
  commands.forEach((command, index) => 'order' in command && lastNamed.set(command.order, index));
  for (const [index, command] of commands.entries()) {
    if (index % FINISHED_KEPT === 0)
      book.forgetFinished(FINISHED_KEPT, (name) => (lastNamed.get(name) ?? -1) >= index);
    for (const step of engine.stepsOf(command)) {
      for (const { lead, events } of groupBeats(engine.take(step))) {
        // Nobody inspects this book, so its orders need not list their beats.
        if (++number <= skipped) for (const event of events) book.apply(event, 0);
        else
          yield { lead, events, number, narration: narrate(lead, events, enact(book, { lead, events }, 0)) };
      }
    }
  }
}

/** Every beat of a scenario, narrated, and the whole book at its end. It throws `RunTooLong` for a long run. */
export function playScenario(scenario: Scenario): { beats: Beat[]; book: BookView } {
  refuseLongTelling(scenario);
  const book = new RebuiltBook(scenario.settings);
  const beats = [...tellScenario(scenario, book)];
  return { beats, book: wholeView(book) };
}
