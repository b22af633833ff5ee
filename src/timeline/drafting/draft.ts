import type { Instruction } from '../../market/instructions.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { describeOrder } from '../../explain/describe.ts';
import { MAX_STUDIED_RUN } from '../../text/limits.ts';
import { refuseLongRun } from '../../scenario/long-runs.ts';
import { printExpectation } from '../../scenario/printing/print.ts';
import { readBook } from '../../scenario/reading/read.ts';
import { commandsOf, EMPTY_SCENARIO, type Expectation } from '../../scenario/statements.ts';
import { challengeOf } from './challenge.ts';
import {
  settingsOf,
  eventsOf,
  iocsIn,
  linesOf,
  movesOf,
  orderIn,
  standingOf,
  tradesIn,
  weightOf,
  type Move,
} from './moves.ts';
import { fitsInAChoice, predictionOf } from './prediction.ts';

/** A lesson takes a few minutes, so only so many commands around the prediction get a step each. */
const STEPS_BEFORE = 4;
const STEPS_AFTER = 5;
const MAX_EXPECTED = 8;
const MAX_NAMED = 3;

function scoreOf(events: readonly EngineEvent[]): number {
  return fitsInAChoice(events) ? events.reduce((most, event) => Math.max(most, weightOf(event)), 0) : 0;
}

/** Quotes that move nothing, and orders that only rest. */
function isScenery({ kind }: Instruction, score: number): boolean {
  return (kind === 'quote' && score === 0) || (kind === 'order' && score === 1);
}

function expectationsOf({ command, events, orders, after }: Move): string[] {
  if (command.kind === 'set') return [];
  const [trades, iocs] = [tradesIn(events), iocsIn(events)];
  const missed = trades.length === 0 && events.some(({ kind }) => kind === 'blocked');
  const expectations: Expectation[] = [
    // A list of trades or IOCs must be whole, so a long one is left out.
    ...[iocs, trades].filter((list) => list.length <= MAX_EXPECTED).flat(),
    ...(missed ? [{ kind: 'none', of: 'trade' } as const] : []),
    ...orders.slice(0, MAX_NAMED).flatMap((name) => {
      const order = orderIn(after, name);
      return order ? standingOf(order) : [];
    }),
    ...(command.kind === 'quote' ? [{ kind: 'nbbo', ...after.nbbo } as const] : []),
  ];
  return expectations.map((expectation) => `expect ${printExpectation(expectation)}`);
}

function sayingOf({ story, orders }: Move): string[] {
  const point = orders.length > 0 ? [`point ${orders.slice(0, MAX_NAMED).join(' ')}`] : [];
  return [`say ${story || 'Nothing changes.'}`, ...point];
}

/** Points out the orders of the set-up that the lesson turns on. */
function introductionOf(setUp: readonly Instruction[], cast: readonly string[]): string[][] {
  const specs = setUp
    .flatMap((command) => (command.kind === 'order' && cast.includes(command.spec.name) ? command.spec : []))
    .slice(0, MAX_NAMED);
  if (specs.length === 0) return [];
  const told = specs.map((spec) => `${spec.name} came earlier: ${describeOrder(spec)}.`);
  return [[`say ${told.join(' ')}`, `point ${specs.map(({ name }) => name).join(' ')}`]];
}

/**
 * A sound lesson that tells the text's first scenario, asks the learner to predict its most telling command, and
 * ends with a challenge to bring the same about.
 */
export function draftLesson(text: string): string {
  const [scenario = EMPTY_SCENARIO] = readBook(text).scenarios;
  refuseLongRun(scenario, MAX_STUDIED_RUN, 'in a lesson');
  const commands = commandsOf(scenario);
  const lines = linesOf(scenario);
  const events = eventsOf(scenario, commands);
  const scores = events.map(scoreOf);
  const telling = scores.lastIndexOf(scores.reduce((most, score) => Math.max(most, score), 0));
  const [climax] = movesOf(scenario, commands.slice(0, telling + 1), events, telling);
  const cast = climax?.orders ?? [];

  // The story starts with the first command that bears on the prediction. What came before is the set-up.
  const from = Math.max(
    0,
    commands.findIndex((command, index) => {
      if (index < telling - STEPS_BEFORE) return false;
      if (index === telling || (command.kind === 'order' && cast.includes(command.spec.name))) return true;
      return !isScenery(command, scores[index] ?? 0);
    }),
  );
  const to = Math.min(commands.length, telling + 1 + STEPS_AFTER);
  const moves = movesOf(scenario, commands.slice(0, to), events, from);
  const steps = [
    ...introductionOf(commands.slice(0, from), cast),
    ...moves.map((move, offset) => {
      const asked = from + offset === telling && fitsInAChoice(move.events) ? predictionOf(move) : null;
      return [...(asked ?? sayingOf(move)), ...(lines[from + offset] ?? []), ...expectationsOf(move)];
    }),
  ];
  if (to < commands.length) steps.push(['say Watch the rest play out.', ...lines.slice(to).flat()]);
  if (steps.length === 0) steps.push(['say The book is empty.']);
  // From the prediction, or else from the nearest move before it that makes one.
  for (let index = telling; index >= from; index--) {
    const move = moves[index - from];
    const challenge = move && challengeOf(scenario, events.slice(0, index + 1), move);
    if (!challenge) continue;
    steps.push(challenge);
    break;
  }

  const head = [
    `lesson ${scenario.title ?? 'My lesson'}`,
    ...settingsOf(scenario),
    ...lines.slice(0, from).flat(),
  ];
  return `${[head, ...steps].map((block) => block.join('\n')).join('\n\n')}\n`;
}

/** Lines about one command. A part is null if the command gives nothing to make it of. */
export interface DraftedParts {
  /** These two go above the command, and its expectations below. */
  readonly step: readonly string[];
  readonly prediction: readonly string[] | null;
  readonly expectations: readonly string[];
  /** A market of its own, for the end of the lesson. */
  readonly challenge: readonly string[] | null;
}

/** The parts of a lesson for a scenario's last command; null if it has none. */
export function draftParts(text: string): DraftedParts | null {
  const [scenario = EMPTY_SCENARIO] = readBook(text).scenarios;
  refuseLongRun(scenario, MAX_STUDIED_RUN, 'in a lesson');
  const commands = commandsOf(scenario);
  const events = eventsOf(scenario, commands);
  const [move] = movesOf(scenario, commands, events, commands.length - 1);
  if (!move) return null;
  return {
    step: sayingOf(move),
    prediction: fitsInAChoice(move.events) ? predictionOf(move) : null,
    expectations: expectationsOf(move),
    challenge: challengeOf(scenario, events, move),
  };
}
