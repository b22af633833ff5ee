import { closeOf } from '../engine/clock.ts';
import { Exchange, FEED_STEP, type Step } from '../market/exchange.ts';
import { startsFeed, type Instruction } from '../market/instructions.ts';
import { commandsOf, type Scenario } from './statements.ts';

/** A market would send more commands than the work in hand can take. */
export class RunTooLong extends Error {
  /** `line` is where the scenario passes the bound, if that is known. */
  constructor(
    most: number,
    work: string,
    readonly line = 1,
  ) {
    super(`This lets the market send more than ${most.toLocaleString('en-US')} commands, the most ${work}.`);
  }
}

/** After this many commands, a `wait` in a generated market is judged by their rate. */
const SAMPLE = 10_000;

/** An instruction's steps. It throws as soon as it is plain that the feed's would be more than `room`. */
export function* stepsWithin(
  engine: Exchange,
  instruction: Instruction,
  room: number,
  refusal: () => RunTooLong,
): Generator<Step, void> {
  const generated = (): boolean => engine.feedStatus?.total === null;
  if (instruction.kind === 'advance' && instruction.count > room && generated()) throw refusal();
  const start = engine.time;
  let fed = 0;
  for (const step of engine.stepsOf(instruction)) {
    if (step === FEED_STEP && ++fed > room) throw refusal();
    if (fed === SAMPLE && instruction.kind === 'wait' && generated()) {
      const span = Math.min(instruction.duration, closeOf(engine.time) - start);
      const expected = (SAMPLE * span) / (engine.time - start);
      if (expected > 1.5 * room) throw refusal();
    }
    yield step;
  }
}

/** For work that keeps every event. `work` ends the sentence "…commands, the most". */
export function refuseLongRun(scenario: Scenario, most: number, work: string): void {
  if (!commandsOf(scenario).some(startsFeed)) return;
  const engine = new Exchange(scenario.settings);
  let room = most;
  for (const statement of scenario.statements) {
    if (statement.kind !== 'command') continue;
    const refusal = (): RunTooLong => new RunTooLong(most, work, statement.line);
    for (const step of stepsWithin(engine, statement.command, room, refusal)) {
      if (step === FEED_STEP) room -= 1;
      engine.take(step);
    }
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
