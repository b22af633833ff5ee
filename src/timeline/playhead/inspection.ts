import type { Hindrance } from '../../engine/obstacles.ts';
import { averagePrice } from '../../engine/money.ts';
import { explainEnding, explainHindrance } from '../../explain/why.ts';
import type { Step } from '../../market/exchange.ts';
import { viewOf, type OrderRecord } from '../book/order-record.ts';
import type { RebuiltBook } from '../book/rebuilt-book.ts';
import { latest } from '../chain.ts';
import { marketAt, type Cursor } from '../log/cursor.ts';
import type { Line, Log } from '../log/log.ts';
import type { Narrator } from './narrator.ts';
import { sceneOf } from '../scene.ts';
import type { Inspection } from '../snapshot.ts';

const MAX_FILLS = 200;
const MAX_HISTORY = 60;

/** An order as it stands at the cursor's beat; null if it has not yet arrived. */
export function inspect(name: string, log: Log, cursor: Cursor, narrator: Narrator): Inspection | null {
  const { book } = cursor.market;
  const order = book.order(name);
  if (!order) return null;
  const fills = latest(order.fills);
  const history = narrator.entries(log, narrator.affordable(log, latest(order.beats, MAX_HISTORY)));
  const scene = sceneOf(book);
  return {
    order: viewOf(order),
    place: placeOf(order, book),
    fills: fills.slice(-MAX_FILLS),
    averagePrice: averagePrice(fills),
    history,
    why: book.open.has(name)
      ? hindrancesAt(name, log, cursor).map((hindrance) => explainHindrance(hindrance, name, scene))
      : [
          explainEnding(
            name,
            scene,
            history.findLast((entry) => entry.kind === order.ending),
          ),
        ],
  };
}

function placeOf({ name, spec, ranked, parts }: OrderRecord, book: RebuiltBook): Inspection['place'] {
  if (ranked === null || parts.length === 0) return null;
  const queue = book.queues[spec.side].queue(ranked);
  const index = queue.findIndex((part) => part.order === name);
  return {
    rank: index + 1,
    of: queue.length,
    ahead: queue.slice(0, index).reduce((sum, part) => sum + part.size, 0),
    atBetterPrices: book.queues[spec.side].sharesBetterThan(ranked),
  };
}

/** The engine settles a command at once, so within one it is run again and asked at the beat's last event. */
function hindrancesAt(name: string, log: Log, cursor: Cursor): Hindrance[] {
  const { beats, played, position, market } = cursor;
  if (played === beats.length) return market.engine.whyNot(name);
  const line = log.line(log.indexAt(position)) as Line;
  const eventCount = beats.slice(0, played).reduce((sum, beat) => sum + beat.events.length, 0);
  const { engine } = marketAt(log, line.from);
  let hindrances: Hindrance[] = [];
  engine.take(line.step as Step, (count) => {
    if (count === eventCount) hindrances = engine.whyNot(name);
  });
  return hindrances;
}
