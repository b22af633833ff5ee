import type { Micros } from '../../engine/clock.ts';
import type { Side } from '../../engine/side.ts';
import { findColumns, findLevelColumns, MESSAGE_COLUMNS } from './columns.ts';
import { MAX_FIELD, type OrderId } from './events.ts';
import { BadRow, decimalMarkOf, notA, readDecimal, readWhole, type DecimalMark } from './numbers.ts';
import type { Row } from './rows.ts';
import { checkWidth, type Table } from './table.ts';
import { secondsAfterMidnight, TimeReader } from './times.ts';

export const MESSAGE_KINDS = ['add', 'cancel', 'delete', 'execution', 'hidden', 'auction', 'halt'] as const;
export const EMPTY_LEVEL = 9_999_999_999;

export interface Message {
  readonly kind: (typeof MESSAGE_KINDS)[number];
  readonly time: Micros;
  readonly id: OrderId;
  readonly size: number;
  /** In $0.0001. */
  readonly price: number;
  /** Of the resting order. */
  readonly side: Side;
}

/** One side of a book row: the size at each price, best first. */
export type Levels = ReadonlyMap<number, number>;

export interface BookRow extends Readonly<Record<Side, Levels>> {
  readonly depth: number;
}

function within(what: string, text: string, value: number, least: number): number {
  if (value < least || value > MAX_FIELD) throw notA(what, text, `a possible ${what}`);
  return value;
}

/** In $0.0001. Read as that, a price that was turned into dollars would be 10,000 times too low. */
function readPrice(text: string, mark: DecimalMark | null): number {
  if (/^\$?\d{1,4}[.,](?:\d\d?|\d{4})$/.test(text) && /[1-9]/.test(text))
    throw notA('price', text, 'in dollars × 10,000, as LOBSTER writes it');
  return readWhole('price × 10,000', text, mark);
}

export function messageReader(table: Table): (row: Row) => Message {
  const places = table.header
    ? Object.values(findColumns(table.header, MESSAGE_COLUMNS))
    : [0, 1, 2, 3, 4, 5];
  const mark = decimalMarkOf(table.sample.map(({ fields }) => fields[places[0]!] ?? ''));
  const times = new TimeReader({ utc: false, dated: false, seconds: true });

  const timeOf = (text: string): Micros => {
    if (text.includes(':')) return times.read(text);
    const grouped = mark !== null && text.includes(mark === '.' ? ',' : '.');
    const plain = grouped ? NaN : secondsAfterMidnight(text);
    return Number.isNaN(plain) ? secondsAfterMidnight(readDecimal('time', text, mark).toFixed(9)) : plain;
  };

  return (row) => {
    // The seventh column, where there is one, is often left empty.
    if (table.header || row.fields.length !== 7)
      checkWidth(table.header ? table : { ...table, width: 6 }, row);
    const [timeText = '', type = '', id = '', size = '', price = '', direction = ''] = places.map(
      (place) => row.fields[place],
    );
    const time = timeOf(timeText);
    if (Number.isNaN(time)) throw notA('time', timeText, 'a number of seconds after midnight');
    const kind = MESSAGE_KINDS[readWhole('type', type, mark) - 1];
    if (!kind) throw notA('type', type, 'one of 1 to 7');
    const sign = /^(?:b|buy)$/i.test(direction)
      ? 1
      : /^(?:s|sell)$/i.test(direction)
        ? -1
        : readWhole('direction', direction, mark);
    const onBook = kind !== 'halt' && kind !== 'auction';
    if (onBook && Math.abs(sign) !== 1) throw notA('direction', direction, '1 (buy) or -1 (sell)');
    const number = readWhole('order id', id, mark);
    if (onBook && kind !== 'hidden' && (number < 0 || number > 2 ** 64))
      throw notA('order id', id, 'a possible id');
    return {
      kind,
      time,
      id: Number.isSafeInteger(number) ? number : id.replace(/\D/g, ''),
      size: within('size', size, readWhole('size', size, mark), onBook ? 1 : 0),
      price: within(
        'price',
        price,
        onBook ? readPrice(price, mark) : readWhole('price', price, mark),
        onBook ? 1 : -1,
      ),
      side: sign > 0 ? 'buy' : 'sell',
    };
  };
}

export function bookRowReader(table: Table): (row: Row) => BookRow {
  const named = table.header && findLevelColumns(table.header);
  const places = named ?? Array.from({ length: table.width }, (_, place) => place);
  // Every value is whole, so 308.900 can only be a group of thousands.
  const markOf = (text: string): DecimalMark | null => (/\.\d{3}$/.test(text) ? ',' : null);

  const levelsOf = (fields: readonly string[], side: Side): Levels => {
    const levels = new Map<number, number>();
    let previous = 0;
    for (let at = side === 'sell' ? 0 : 2; at < places.length; at += 4) {
      const [priceText, sizeText] = [fields[places[at]!]!, fields[places[at + 1]!]!];
      const size = within('size', sizeText, readWhole('size', sizeText, markOf(sizeText)), 0);
      if (size === 0) continue;
      const price = within('price', priceText, readPrice(priceText, markOf(priceText)), 1);
      if (levels.size > 0 && (side === 'buy' ? price >= previous : price <= previous))
        throw new BadRow(
          `Its ${side === 'buy' ? 'bids' : 'offers'} are out of order at level ${(at >> 2) + 1}.`,
        );
      levels.set((previous = price), size);
    }
    return levels;
  };

  return (row) => {
    checkWidth(table, row);
    return { depth: places.length / 4, buy: levelsOf(row.fields, 'buy'), sell: levelsOf(row.fields, 'sell') };
  };
}
