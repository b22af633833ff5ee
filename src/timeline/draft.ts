import type { Command } from '../engine/commands.ts';
import type { EngineEvent } from '../engine/events.ts';
import { printExpectation, printScenario } from '../scenario/print.ts';
import { readBook } from '../scenario/read.ts';
import { commandsOf, EMPTY_SCENARIO, type Expectation } from '../scenario/statements.ts';
import {
  eventsOf,
  iocsIn,
  linesOf,
  movesOf,
  orderIn,
  standingOf,
  tradesIn,
  weightOf,
  type Move,
} from './draft-moves.ts';
import { fitsInAChoice, predictionOf } from './draft-prediction.ts';

/** A lesson takes a few minutes, so only so many commands around the prediction get a step each. */
const STEPS_BEFORE = 4;
const STEPS_AFTER = 5;
const MAX_EXPECTED = 8;
const MAX_NAMED = 3;

function scoreOf(events: readonly EngineEvent[]): number {
  return fitsInAChoice(events) ? events.reduce((most, event) => Math.max(most, weightOf(event)), 0) : 0;
}

/** Quotes and ordinary orders that only rest are scenery. */
function isScenery(command: Command, score: number): boolean {
  if (command.kind !== 'order') return command.kind === 'quote' && score === 0;
  const { type, peg, discretion, minimum, tradeNow, route, show } = command.spec;
  return (
    score === 1 && type === 'price-to-comply' && !(peg ?? discretion ?? minimum ?? tradeNow ?? route ?? show)
  );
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

/** A sound lesson that tells the text's first scenario, and asks the learner to predict its most telling command. */
export function draftLesson(text: string): string {
  const [scenario = EMPTY_SCENARIO] = readBook(text).scenarios;
  const commands = commandsOf(scenario);
  const lines = linesOf(scenario);
  const events = eventsOf(scenario, commands);
  const scores = events.map(scoreOf);
  const telling = scores.lastIndexOf(scores.reduce((most, score) => Math.max(most, score), 0));

  const firstOfNote = commands.findIndex((command, index) => !isScenery(command, scores[index] ?? 0));
  const opening = firstOfNote < 0 ? telling - 1 : Math.min(firstOfNote, telling - 1);
  const from = Math.max(0, opening, telling - STEPS_BEFORE);
  const to = Math.min(commands.length, telling + 1 + STEPS_AFTER);
  const steps = movesOf(scenario, commands.slice(0, to), events, from).map((move, offset) => {
    const asked = from + offset === telling && fitsInAChoice(move.events) ? predictionOf(move) : null;
    return [...(asked ?? sayingOf(move)), ...(lines[from + offset] ?? []), ...expectationsOf(move)];
  });
  if (to < commands.length) steps.push(['say Watch the rest play out.', ...lines.slice(to).flat()]);
  if (steps.length === 0) steps.push(['say The book is empty.']);

  const settings = printScenario({ ...EMPTY_SCENARIO, settings: scenario.settings }).split('\n');
  const head = [`lesson ${scenario.title ?? 'My lesson'}`, ...settings, ...lines.slice(0, from).flat()];
  return `${[head.filter(Boolean), ...steps].map((block) => block.join('\n')).join('\n\n')}\n`;
}

/** An `ask` line and its choices for the last command of a scenario; null if it has none worth asking. */
export function draftPrediction(text: string): string | null {
  const [scenario = EMPTY_SCENARIO] = readBook(text).scenarios;
  const commands = commandsOf(scenario);
  const [move] = movesOf(scenario, commands, eventsOf(scenario, commands), commands.length - 1);
  return move && fitsInAChoice(move.events) ? (predictionOf(move)?.join('\n') ?? null) : null;
}
