import type { Instruction } from '../../market/instructions.ts';
import type { OrderSpec } from '../../engine/commands.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { formatPrice } from '../../engine/price.ts';
import { beyond } from '../../engine/side.ts';
import { describeOrder } from '../../explain/describe.ts';
import { distinct } from '../../explain/words.ts';
import { checkBook } from '../../scenario/check-book.ts';
import { printCommand, printStatement } from '../../scenario/printing/print.ts';
import { commandsOf, type Scenario } from '../../scenario/statements.ts';
import { isPlain, orderIn, settingsOf, type Move } from './moves.ts';
import { announce } from './prediction.ts';

/** A learner cannot plan for more of the market's moves than this. */
const MAX_MOVES = 4;
/** The set-up is written out again, and a long one would swamp the lesson. */
const MAX_SET_UP = 60;

function tradedGoal(spec: OrderSpec, events: readonly EngineEvent[]): string | null {
  const { name, side } = spec;
  const fills = events
    .filter((event) => event.kind === 'trade')
    .filter(({ taker, maker }) => taker === name || maker === name);
  if (fills.length === 0) return null;
  const size = fills.reduce((sum, fill) => sum + fill.size, 0);
  const limit = fills.map(({ price }) => price).reduce((a, b) => (beyond(side, b, a) ? b : a));
  const roles = distinct(fills.map(({ taker }) => (taker === name ? 'taker' : 'maker')));
  // Without its role, a plain order would often do what the special one did.
  const role = roles.length === 1 && !isPlain(spec) ? roles[0] : undefined;
  const words = side === 'buy' ? `bought ${size} at most` : `sold ${size} at least`;
  return `${words} ${formatPrice(limit)}${role ? ` as ${role}` : ''}`;
}

/** What the order achieved, as goals. */
function goalsOf(spec: OrderSpec, events: readonly EngineEvent[], { after }: Move): string[] {
  const { side, limit, discretion, type, peg } = spec;
  const order = orderIn(after, spec.name);
  const traded = tradedGoal(spec, events);
  const goals = traded ? [traded] : [];
  if (order?.status === 'resting' && order.ranked !== null)
    goals.push(`resting ${side} ${order.onBook} @ ${formatPrice(order.ranked)}`);
  if (goals.length === 0) return [];
  if (type === 'non-displayed' || peg?.to === 'midpoint') goals.push('shows nothing');
  else if (discretion && limit !== undefined)
    goals.push(`shows at ${side === 'buy' ? 'most' : 'least'} ${formatPrice(limit)}`);
  return goals;
}

const isSound = (lines: readonly string[]): boolean =>
  checkBook(['lesson Trial', ...lines].join('\n')).length === 0;

/**
 * A market of its own, in which the learner stands in for an order of `move`, the last command that has `events`.
 * Null if none of its orders makes a sound challenge.
 */
export function challengeOf(
  scenario: Scenario,
  events: readonly (readonly EngineEvent[])[],
  move: Move,
): string[] | null {
  const commands: readonly Instruction[] = commandsOf(scenario).slice(0, events.length);
  const ports = scenario.statements.filter(({ kind }) => kind === 'port').map(printStatement);
  const candidates = commands
    .flatMap((command, index) => (command.kind === 'order' ? { spec: command.spec, command, index } : []))
    .filter(({ index }) => index >= commands.length - 1 - MAX_MOVES && index <= MAX_SET_UP)
    .filter(({ spec }) => move.orders.includes(spec.name))
    .toSorted((a, b) => Number(isPlain(a.spec)) - Number(isPlain(b.spec)) || b.index - a.index);

  for (const { spec, command, index } of candidates) {
    const goals = goalsOf(spec, events.slice(index).flat(), move);
    if (goals.length === 0) continue;
    const moves = commands.slice(index + 1);
    const warning =
      moves.length > 0
        ? ` Then ${moves
            .map(announce)
            .join(' Then ')
            .replace(/(?<=^|Then )The /g, 'the ')}`
        : '';
    const withSolution = (solution: string): string[] => [
      ...settingsOf(scenario),
      ...ports,
      ...commands.slice(0, index).map(printCommand),
      '',
      `challenge Send an order that meets these goals.${warning}`,
      ...moves.map((later) => `then ${printCommand(later)}`),
      ...goals.map((goal) => `goal ${goal}`),
      `hint Think of what ${spec.name} did earlier in this lesson.`,
      `hint Try this on the ticket: ${describeOrder(spec)}.`,
      `solution ${solution}`,
      `because ${spec.name} did this earlier. ${move.story}`,
    ];
    const lines = withSolution(printCommand(command));
    // If a plain order would do as well, the challenge teaches nothing of the special one.
    const plain = `${spec.side} ${spec.size} @ ${spec.limit === undefined ? '' : formatPrice(spec.limit)}`;
    if (isSound(lines) && (isPlain(spec) || !isSound(withSolution(plain))))
      return ['scenario Your turn', ...lines];
  }
  return null;
}
