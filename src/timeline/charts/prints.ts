import type { Price } from '../../engine/price.ts';
import type { Frame, Print } from './chart.ts';
import { columnsOf } from './frame.ts';
import type { Trace } from './trace.ts';
import { howIn, sizeIn, takerIn, type Parties } from './trade-terms.ts';

export const TAPE_LENGTH = 60;
const PRICES_TO_A_COLUMN = 4;
const MOST_FILLS = 200;

type Row = [position: number, time: number, price: number, terms: number, parties?: Parties];

function printOf(isPublic: boolean, ...[position, time, price, terms, parties]: Row): Print {
  const seen = { position, time, price: price as Price, size: sizeIn(terms), count: 1 };
  if (!isPublic) return { ...seen, taker: takerIn(terms), how: howIn(terms), parties: parties ?? null };
  const venue = parties?.venue ?? null;
  return {
    ...seen,
    taker: null,
    how: null,
    parties: venue === null ? null : { buy: null, sell: null, venue },
  };
}

export function tapeOf(trace: Trace, isPublic: boolean): Print[] {
  const prints: Print[] = [];
  trace.trades.back((...row) => prints.push(printOf(isPublic, ...row)) < TAPE_LENGTH);
  return prints;
}

interface Heap {
  readonly row: Row;
  size: number;
  count: number;
}

/** The user's fills stand alone. Other trades are heaped by column and price, and a column keeps its largest heaps. */
export function printsIn(trace: Trace, frame: Frame, isPublic: boolean): Print[] {
  const columnOf = columnsOf(frame, 240);
  const prints: Print[] = [];
  const heaps = new Map<number, Heap>();
  let current = -1;
  let fills = 0;
  const flush = (): void => {
    const largest = [...heaps.values()].sort((a, b) => b.size - a.size).slice(0, PRICES_TO_A_COLUMN);
    for (const { row, size, count } of largest) {
      const print = printOf(isPublic, ...row);
      const how = print.how === 'discretionary-ioc' ? print.how : null;
      prints.push(count === 1 ? print : { ...print, size, count, taker: null, how, parties: null });
    }
    heaps.clear();
  };
  trace.trades.back((position, time, price, terms, parties) => {
    const column = columnOf(position, time);
    if (column < 0) return false;
    if (parties && !isPublic && fills++ < MOST_FILLS) {
      prints.push(printOf(false, position, time, price, terms, parties));
      return true;
    }
    if (column !== current) flush();
    current = column;
    const key = !isPublic && howIn(terms) === 'discretionary-ioc' ? -price : price;
    const heap = heaps.get(key);
    if (heap) {
      heap.size += sizeIn(terms);
      heap.count += 1;
    } else {
      heaps.set(key, { row: [position, time, price, terms, parties], size: sizeIn(terms), count: 1 });
    }
    return true;
  });
  flush();
  return prints.sort((a, b) => a.position - b.position);
}
