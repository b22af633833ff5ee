import type { Company, SceneOrder } from '../../explain/scene.ts';
import { countWhile } from '../search.ts';
import type { PartView } from '../snapshot.ts';
import { indexIn, lineOf, type Level, type Placing } from './queues.ts';

const NOBODY: Company = { orders: 0, parts: 0, names: () => [] };

/** The parts from `from` up to `to`, but for one order's. Unless `orders` is given, they may have to be counted. */
function stretchOf(level: Level, from: number, to: number, but?: string, orders?: number): Company {
  const { shown, hidden } = level;
  const names = (most = Infinity): string[] => {
    const found = new Set<string>();
    for (let at = from; at < to && found.size < most; at++) {
      const { order } = (shown[at] ?? hidden[at - shown.length]) as PartView;
      if (order !== but) found.add(order);
    }
    return [...found];
  };
  const onePartEach = level.orders === shown.length + hidden.length;
  return { orders: orders ?? (onePartEach ? to - from : names().length), parts: to - from, names };
}

export function everyoneAt(level: Level | undefined): Company {
  if (!level) return NOBODY;
  return stretchOf(level, 0, level.shown.length + level.hidden.length, undefined, level.orders);
}

/** Those ahead of an order's first part, or the others behind it. */
export function neighbours(
  level: Level | undefined,
  order: Placing | undefined,
  where: 'ahead' | 'behind',
): Company {
  const [first] = order?.parts ?? [];
  if (!level || !first || order?.ranked !== level.price) return NOBODY;
  const line = lineOf(level, first, order.shown);
  const index = indexIn(line, first);
  const shown = line === level.shown;
  const place = shown ? index : level.shown.length + index;
  // An order that has just posted is last of its kind, and then the level's own counts give the answer.
  const inLine = order.parts.filter((part) => lineOf(level, part, order.shown) === line).length;
  const last = index + inLine === line.length;
  if (where === 'ahead')
    return stretchOf(
      level,
      0,
      place,
      undefined,
      last ? (shown ? level.showing : level.orders) - 1 : undefined,
    );
  const others = shown ? level.hiding - Number(inLine < order.parts.length) : 0;
  const end = level.shown.length + level.hidden.length;
  return stretchOf(level, place + 1, end, first.order, last ? others : undefined);
}

/** Those whose first part stands between an order's former place at this level and its present one. */
export function overtakers(
  level: Level | undefined,
  was: SceneOrder,
  placings: ReadonlyMap<string, Placing>,
): Company {
  const { queuedAt } = was;
  if (!level || queuedAt === null) return NOBODY;
  const { shown, hidden } = level;
  const isOlder = (part: PartView): boolean => part.timestamp <= queuedAt;
  const from =
    was.shown === level.price ? countWhile(shown, isOlder) : shown.length + countWhile(hidden, isOlder);
  const to = neighbours(level, placings.get(was.name), 'ahead').parts;
  if (from >= to) return NOBODY;
  // With one part for each order in the stretch's lines, nobody in it has another further up.
  if (level.orders === shown.length + hidden.length || (to <= shown.length && level.showing === shown.length))
    return stretchOf(level, from, to, undefined, to - from);
  const firsts = [...shown, ...hidden]
    .slice(from, to)
    .filter((part) => placings.get(part.order)?.parts[0] === part);
  const names = (most = Infinity): string[] => firsts.slice(0, most).map((part) => part.order);
  return { orders: firsts.length, parts: firsts.length, names };
}
