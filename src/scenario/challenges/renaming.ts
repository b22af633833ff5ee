// A learner names orders freely, and must neither gain nor lose by choosing a name that the challenge uses.

import { MAX_NAME } from '../../text/limits.ts';
import { nameKey, Names } from '../names.ts';
import type { StepPlan } from './plan.ts';
import type { StatementBody } from '../statements.ts';
import { ordersIn } from './trial.ts';

/** The fields of commands and goals that hold an order's name. */
const NAME_FIELDS = new Set(['order', 'orders', 'buyer', 'seller', 'taker', 'contra']);

function withNames<T>(value: T, renamed: ReadonlyMap<string, string>): T {
  if (renamed.size === 0) return value;
  const rename = (name: string): string => renamed.get(name) ?? name;
  return JSON.parse(JSON.stringify(value), (key, part) => {
    if (key === 'spec') return { ...part, name: rename(part.name) };
    if (!NAME_FIELDS.has(key)) return part;
    return Array.isArray(part) ? part.map(rename) : rename(part);
  }) as T;
}

function namesIn(statements: readonly StatementBody[]): Names {
  const names = new Names();
  for (const statement of statements) names.learn(statement);
  return names;
}

/** The step's moves and goals, with a new name for each `then` order whose own the learner has taken. */
export function withFreeNames(
  { before, moves, goals }: StepPlan,
  attempt: readonly StatementBody[],
): Pick<StepPlan, 'moves' | 'goals'> {
  const taken = new Set(ordersIn(attempt).map(nameKey));
  const names = namesIn([...before, ...attempt, ...moves]);
  const renamed = new Map<string, string>();
  for (const name of ordersIn(moves).filter((each) => taken.has(nameKey(each)))) {
    // A letter may take two of a name's characters, and the number needs room too.
    const stem = [...name.replace(/\d+$/, '')].slice(0, MAX_NAME / 2 - 4).join('');
    let number = 2;
    while (names.isTaken(stem + number)) number++;
    names.orders.set(nameKey(stem + number), stem + number);
    renamed.set(name, stem + number);
  }
  return withNames({ moves, goals }, renamed);
}

/** An order named like an away venue would pass for it in a trade. No line can give a name with a space. */
export function apartFromVenues(
  { before, moves }: StepPlan,
  attempt: readonly StatementBody[],
): readonly StatementBody[] {
  const { venues } = namesIn([...before, ...moves]);
  const alike = ordersIn(attempt).filter((name) => venues.has(nameKey(name)));
  return withNames(attempt, new Map(alike.map((name) => [name, `${name} (yours)`])));
}
