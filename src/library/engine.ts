import { reportBeat, reportBook, type BookReport, type EventReport } from '../timeline/reports/report.ts';
import { formatPrice } from '../engine/price.ts';
import { printScenario } from '../scenario/printing/print.ts';
import { readBook } from '../scenario/reading/read.ts';
import { EMPTY_SCENARIO } from '../scenario/statements.ts';
import { viewOf } from '../timeline/book/order-record.ts';
import { wholeView } from '../timeline/book/view.ts';
import { Run } from './run.ts';
import { refuse } from './scenario-error.ts';
import { textOf } from './source.ts';

/** An order as it stands, or as it ended. */
export interface OrderReport {
  readonly name: string;
  readonly side: 'buy' | 'sell';
  readonly status: 'resting' | 'held' | 'in-flight' | 'filled' | 'cancelled' | 'rejected';
  /** Why it was cancelled or rejected, in the word that an `expect` line would use. */
  readonly reason: string | null;
  readonly filled: number;
  /** Its shares on the book, reserve included. */
  readonly resting: number;
  /** Where those shares rank. */
  readonly price: string | null;
}

/** One market, driven by scenario lines. The same lines always give the same events. */
export class Engine {
  #run: Run;

  /**
   * `opening` holds the market's settings, such as `rules 2021-07`, and any commands that set it up.
   * @throws ScenarioError
   */
  constructor(opening: string | Uint8Array = '') {
    const { scenarios, problems } = readBook(textOf(opening));
    refuse(problems);
    const [scenario = EMPTY_SCENARIO, second] = scenarios;
    const other = scenario.startsLesson ? scenario : second;
    if (other) refuse([{ line: other.line, message: 'An engine plays one scenario. Use runBook for this.' }]);
    this.#run = new Run(scenario);
  }

  /**
   * Plays one line or several, and returns what happened. If any is refused, none has an effect.
   * @throws ScenarioError
   */
  send(lines: string): EventReport[] {
    const text = textOf(lines);
    try {
      return this.#run.send(text).map(reportBeat);
    } catch (error) {
      // A limit may be met in the middle of a command, so the lines that were accepted are played afresh.
      this.#run = new Run(this.#run.scenario);
      throw error;
    }
  }

  book(): BookReport {
    return reportBook(wholeView(this.#run.book));
  }

  /** Null if no order has this name. */
  order(name: string): OrderReport | null {
    const record = this.#run.book.order(this.#run.spelling(name));
    if (!record) return null;
    const { spec, status, reason, filled, onBook, ranked } = viewOf(record);
    return {
      name: record.name,
      side: spec.side,
      // No order is still entering once its command has settled.
      status: status as OrderReport['status'],
      reason,
      filled,
      resting: onBook,
      price: onBook > 0 && ranked !== null ? formatPrice(ranked) : null,
    };
  }

  /** All that it has played, as the text of a `.book` file. `new Engine(engine.text())` is a copy. */
  text(): string {
    return printScenario(this.#run.scenario);
  }
}
