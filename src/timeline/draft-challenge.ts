import type { Command, OrderSpec } from '../engine/commands.ts';
import type { EngineEvent } from '../engine/events.ts';
import { formatPrice } from '../engine/price.ts';
import { beyond } from '../engine/side.ts';
import { describeOrder } from '../explain/describe.ts';
import { distinct } from '../explain/words.ts';
import { checkBook } from '../scenario/check-book.ts';
import { goalInWords } from '../scenario/goal-words.ts';
import { printCommand, printStatement } from '../scenario/print.ts';
import { commandsOf, type Scenario } from '../scenario/statements.ts';
import type { Goal } from '../scenario/teaching.ts';
import { isPlain, orderIn, settingsOf, type Move } from './draft-moves.ts';
import { announce } from './draft-prediction.ts';

/** A learner cannot plan for more of the market's moves than this. */
const MAX_MOVES = 4;
/** The set-up is written out again, and a long one would swamp the lesson. */
const MAX_SET_UP = 60;

type Worded = readonly [goal: Goal, line: string];

function tradedGoal(spec: OrderSpec, events: readonly EngineEvent[]): Worded | null {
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
  return [
    { kind: 'traded', side, size, limit, role },
    `${words} ${formatPrice(limit)}${role ? ` as ${role}` : ''}`,
  ];
}

/** What the order achieved, as goals. */
function goalsOf(spec: OrderSpec, events: readonly EngineEvent[], { after }: Move): Worded[] {
  const { side, limit, discretion, type, peg } = spec;
  const order = orderIn(after, spec.name);
  const traded = tradedGoal(spec, events);
  const goals = traded ? [traded] : [];
  if (order?.status === 'resting' && order.ranked !== null) {
    const { onBook: size, ranked: price } = order;
    goals.push([
      { kind: 'rests', side, size, price, first: false },
      `resting ${side} ${size} @ ${formatPrice(price)}`,
    ]);
  }
  if (goals.length === 0) return [];
  if (type === 'non-displayed' || peg?.to === 'midpoint')
    goals.push([{ kind: 'shows-size', size: 0 }, 'shows nothing']);
  else if (discretion && limit !== undefined)
    goals.push([
      { kind: 'shows-price', side, limit },
      `shows at ${side === 'buy' ? 'most' : 'least'} ${formatPrice(limit)}`,
    ]);
  return goals;
}

/**
 * A market of its own, in which the learner stands in for an order of `move`, the last command that has `events`.
 * Null if none of its orders makes a sound challenge.
 */
export function challengeOf(
  scenario: Scenario,
  events: readonly (readonly EngineEvent[])[],
  move: Move,
): string[] | null {
  const commands: readonly Command[] = commandsOf(scenario).slice(0, events.length);
  const ports = scenario.statements.filter(({ kind }) => kind === 'port').map(printStatement);
  const candidates = commands
    .flatMap((command, index) => (command.kind === 'order' ? { spec: command.spec, command, index } : []))
    .filter(({ index }) => index >= commands.length - 1 - MAX_MOVES && index <= MAX_SET_UP)
    .filter(({ spec }) => move.orders.includes(spec.name))
    .toSorted((a, b) => Number(isPlain(a.spec)) - Number(isPlain(b.spec)));

  for (const { spec, command, index } of candidates) {
    const goals = goalsOf(spec, events.slice(index).flat(), move);
    const [first] = goals;
    if (!first) continue;
    const moves = commands.slice(index + 1);
    const warning = moves.length > 0 ? ` After your order, ${moves.map(announce).join(' ')}` : '';
    const lines = [
      ...settingsOf(scenario),
      ...ports,
      ...commands.slice(0, index).map(printCommand),
      '',
      `challenge ${goalInWords(first[0])}${warning.replace(', The ', ', the ')}`,
      ...moves.map((later) => `then ${printCommand(later)}`),
      ...goals.map(([, line]) => `goal ${line}`),
      `hint Think of what ${spec.name} did earlier in this lesson.`,
      `hint Try this on the ticket: ${describeOrder(spec)}.`,
      `solution ${printCommand(command)}`,
      `because ${spec.name} did this earlier. ${move.story}`,
    ];
    if (checkBook(['lesson Trial', ...lines].join('\n')).length === 0)
      return ['scenario Your turn', ...lines];
  }
  return null;
}
