import { narrate } from '../explain/narrate.ts';
import { Exchange } from '../market/exchange.ts';
import { MAX_REPLAYED_RUN } from '../text/limits.ts';
import { Allowance } from '../scenario/long-runs.ts';
import { nameKey } from '../scenario/names.ts';
import { readingOn } from '../scenario/reading/read.ts';
import type { Scenario, Statement } from '../scenario/statements.ts';
import { groupBeats } from '../timeline/beats.ts';
import { RebuiltBook } from '../timeline/book/rebuilt-book.ts';
import { enact } from '../timeline/scene.ts';
import type { Beat } from '../timeline/snapshot.ts';
import { refuse, withinLimits } from './scenario-error.ts';
import { unplayableReplays } from './source.ts';

/** A scenario that grows as it is played. Once `send` has thrown, only `scenario` is sound. */
export class Run {
  readonly book: RebuiltBook;
  private readonly exchange: Exchange;
  private readonly allowance = new Allowance(MAX_REPLAYED_RUN, 'that can be told beat by beat');
  private readonly read: ReturnType<typeof readingOn>;
  private readonly statements: Statement[] = [];
  private readonly spellings = new Map<string, string>();
  private told = 0;

  constructor(private readonly opening: Scenario) {
    this.book = new RebuiltBook(opening.settings);
    this.exchange = new Exchange(opening.settings);
    this.read = readingOn(opening);
    this.play(opening.statements);
  }

  get scenario(): Scenario {
    return { ...this.opening, statements: this.statements };
  }

  /** The language ignores a name's letter case, and writes the market's own orders in capitals. */
  spelling(name: string): string {
    return this.spellings.get(nameKey(name)) ?? name.toUpperCase();
  }

  send(text: string): Beat[] {
    const { statements, problems, sameMarket } = this.read(text);
    refuse(problems);
    if (!sameMarket)
      refuse([{ line: 1, message: 'A title, edition, venue, start or seed goes in new Engine(…).' }]);
    return this.play(statements);
  }

  private play(statements: readonly Statement[]): Beat[] {
    const unchecked = 'An engine does not check "expect" lines. Use checkBook or runBook.';
    refuse(statements.flatMap(({ kind, line }) => (kind === 'expect' ? { line, message: unchecked } : [])));
    refuse(unplayableReplays({ ...this.opening, statements }));
    const beats = withinLimits(() => statements.flatMap((statement) => [...this.tell(statement)]));
    for (const statement of statements) this.statements.push(statement);
    return beats;
  }

  private *tell(statement: Statement): Generator<Beat, void> {
    if (statement.kind !== 'command') return;
    const { command, line } = statement;
    const { exchange, allowance, book } = this;
    if (command.kind === 'order') this.spellings.set(nameKey(command.spec.name), command.spec.name);
    for (const step of allowance.steps(exchange, command, line))
      for (const { lead, events } of groupBeats(exchange.take(step, allowance.afterEvent))) {
        const narration = narrate(lead, events, enact(book, { lead, events }, 0));
        yield { lead, events, narration, number: ++this.told };
      }
  }
}
