import { closeOf } from '../engine/clock.ts';
import { Exchange, FEED_STEP, type Step } from '../market/exchange.ts';
import type { Instruction } from '../market/instructions.ts';
import {
  EVENTS_TO_A_COMMAND,
  MAX_COMMAND_EVENTS,
  MAX_EVENTS,
  MAX_OPEN_ORDERS,
  MAX_RECORDED_ORDERS,
  MAX_RUN,
} from '../text/limits.ts';
import type { Scenario } from './statements.ts';

/** A scenario asks for more than the work in hand can take. */
export class RunTooLong extends Error {
  /** `line` is where the scenario passes the limit. */
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** After this many commands, a `wait` in a generated market is judged by their rate. */
const SAMPLE = 10_000;

const number = (value: number): string => value.toLocaleString('en-US');

/** Holds one run to the limits on a market's commands, on events and on open orders. It throws `RunTooLong`. */
export class Allowance {
  private events: number;
  private line = 1;

  /** `work` ends the sentence "…commands, the most", and `fed` is how many the market has sent already. */
  constructor(
    private readonly most = MAX_RUN,
    private readonly work = 'in one scenario',
    private fed = 0,
  ) {
    this.events = this.mostEvents;
  }

  /** For the engine to call after each event, with how many its command has made. */
  readonly afterEvent = (count: number): void => {
    if (count > MAX_COMMAND_EVENTS)
      this.refuse(`This makes more than ${number(MAX_COMMAND_EVENTS)} events, the most for one command.`);
    if (--this.events < 0)
      this.refuse(`This takes the run past ${number(this.mostEvents)} events, the most ${this.work}.`);
  };

  /** An instruction's steps. It throws as soon as it is plain that the feed's would be too many. */
  *steps(engine: Exchange, instruction: Instruction, line: number): Generator<Step, void> {
    this.line = line;
    const room = this.most - this.fed;
    const generated = (): boolean => engine.feedStatus?.total === null;
    if (instruction.kind === 'advance' && instruction.count > room && generated()) this.refuseCommands();
    const start = engine.time;
    let fed = 0;
    for (const step of engine.stepsOf(instruction)) {
      if (step === FEED_STEP) {
        if (++fed > room) this.refuseCommands();
        this.fed += 1;
        this.events += EVENTS_TO_A_COMMAND;
      }
      if (fed === SAMPLE && instruction.kind === 'wait' && generated()) {
        const span = Math.min(instruction.duration, closeOf(engine.time) - start);
        const expected = (SAMPLE * span) / (engine.time - start);
        if (expected > 1.5 * room) this.refuseCommands();
      }
      yield step;
    }
    if (instruction.kind === 'order' && engine.openCount > MAX_OPEN_ORDERS) {
      const most = MAX_OPEN_ORDERS + (engine.feedStatus?.kind === 'recorded' ? MAX_RECORDED_ORDERS : 0);
      if (engine.openCount > most)
        this.refuse(`This leaves more than ${number(most)} orders open, the most in one book.`);
    }
  }

  private get mostEvents(): number {
    return Math.min(MAX_EVENTS, this.most * EVENTS_TO_A_COMMAND);
  }

  private refuseCommands(): never {
    this.refuse(`This lets the market send more than ${number(this.most)} commands, the most ${this.work}.`);
  }

  private refuse(message: string): never {
    throw new RunTooLong(message, this.line);
  }
}

/** For work that keeps or words every event. `work` ends the sentence "…commands, the most". */
export function refuseLongRun(scenario: Scenario, most: number, work: string): void {
  const engine = new Exchange(scenario.settings);
  const allowance = new Allowance(most, work);
  for (const statement of scenario.statements) {
    if (statement.kind !== 'command') continue;
    for (const step of allowance.steps(engine, statement.command, statement.line))
      engine.take(step, allowance.afterEvent);
  }
}

/** The work's result, or what `refused` makes of a run that is too long. */
export function unlessTooLong<T>(work: () => T, refused: (refusal: RunTooLong) => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof RunTooLong) return refused(error);
    throw error;
  }
}
