import { HOUR, SECOND } from '../../engine/clock.ts';
import type { RecordedCommand } from '../../engine/commands.ts';
import { price } from '../../engine/price.ts';
import type { Recording } from './recording.ts';

/** What a `replay` line calls it. */
export const EXAMPLE_NAME = 'example';

const ROWS: readonly RecordedCommand[] = [
  { kind: 'recorded-add', order: 'R-1', side: 'buy', size: 300, price: price('10.00') },
  { kind: 'recorded-add', order: 'R-2', side: 'sell', size: 200, price: price('10.04') },
  { kind: 'recorded-add', order: 'R-3', side: 'buy', size: 100, price: price('10.00') },
  { kind: 'recorded-execution', order: 'R-3', size: 100, taker: 'T-4' },
  { kind: 'recorded-execution', order: 'R-1', size: 200, taker: 'T-5' },
  { kind: 'recorded-add', order: 'R-6', side: 'sell', size: 300, price: price('10.02') },
  { kind: 'recorded-cancel', order: 'R-6', size: Infinity },
  { kind: 'recorded-print', size: 300, price: price('10.01'), side: 'buy', taker: 'T-8' },
  { kind: 'recorded-add', order: 'R-9', side: 'buy', size: 100, price: price('10.01'), replaces: 'R-1' },
  { kind: 'recorded-cancel', order: 'R-2', size: 50 },
];

/** Ten made-up rows, a second apart, which the scenarios of the REC rules replay. It needs no file. */
export const EXAMPLE: Recording = {
  label: 'A made-up record of ten rows',
  length: ROWS.length,
  timeAt: (index) => 10 * HOUR + index * SECOND,
  commandAt: (index) => ROWS[index]!,
};
