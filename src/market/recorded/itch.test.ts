import { expect, it } from 'vitest';
import { price } from '../../engine/price.ts';
import type { OrderEvent } from './events.ts';
import { surveyFiles } from './read.ts';
import { itchMessage } from './sample-files.ts';
import { read, sourcesOf } from './testing/files.ts';

const BASE: OrderEvent = {
  kind: 'add',
  time: 36_000_000_001,
  id: 1,
  side: 'sell',
  size: 500,
  price: 100_000,
};
const message = (event: Partial<OrderEvent>, symbol = 'ABC', locate = 1) =>
  Buffer.from(itchMessage(symbol, locate, { ...BASE, ...event }));

/** The same message as a longer type. */
function extended(bytes: Buffer, type: string, tail: Buffer) {
  const longer = Buffer.concat([bytes, tail]);
  longer.writeUInt16BE(longer.length - 2);
  longer.write(type, 2);
  return longer;
}

const MESSAGES = [
  Buffer.from(itchMessage('ABC', 1)),
  message({}),
  extended(message({ id: 2, side: 'buy', price: 99_000 }), 'F', Buffer.from('FIRM')),
  Buffer.from('\0\x03zzz'),
  message({ kind: 'execution', size: 100 }),
  extended(message({ kind: 'execution', size: 50 }), 'C', Buffer.from([78, 0, 1, 0x86, 0x3c])),
  message({ kind: 'cancel', size: 10 }),
  message({ id: 3, replaces: 1, size: 70, price: 100_100 }),
  message({ kind: 'delete', id: 2 }),
  message({ kind: 'print', size: 5, price: 100_050 }),
];
const FILE = Buffer.concat(MESSAGES);

it.each([1, 7, undefined])('reads each type of message, in chunks of %s bytes', async (chunkSize) => {
  const { commands, times, summary } = await read(FILE, {}, chunkSize);
  expect(commands).toMatchObject([
    { kind: 'recorded-add', order: 'R-1', side: 'sell', size: 500, price: price('10') },
    { kind: 'recorded-add', order: 'R-2', side: 'buy', size: 500, price: price('9.90') },
    { kind: 'recorded-execution', order: 'R-1', size: 100, price: price('10') },
    { kind: 'recorded-execution', order: 'R-1', size: 50, price: price('9.99') },
    { kind: 'recorded-cancel', order: 'R-1', size: 10 },
    { kind: 'recorded-add', order: 'R-3', replaces: 'R-1', side: 'sell', size: 70, price: price('10.01') },
    { kind: 'recorded-cancel', order: 'R-2', size: Infinity },
    { kind: 'recorded-print', side: null, size: 5, price: price('10.005') },
  ]);
  expect(times[0]).toBe(BASE.time);
  expect(summary).toMatchObject({ label: 'ABC, ITCH 5.0', rows: 10 });
});

it('keeps symbols apart, even where a file gives them one locate', async () => {
  for (const locate of [1, 2]) {
    const other = [message({ id: 8 }, 'XYZ', locate), message({ id: 8, kind: 'delete' }, 'XYZ', locate)];
    const file = Buffer.concat([...MESSAGES.slice(0, 3), ...other, ...MESSAGES.slice(3)]);
    expect((await read(file, { symbol: 'abc' })).commands).toEqual((await read(FILE)).commands);
    expect((await read(file, { symbol: 'XYZ' })).commands).toHaveLength(2);
    expect((await surveyFiles(sourcesOf(file))).symbols.map(({ symbol }) => symbol).sort()).toEqual([
      'ABC',
      'XYZ',
    ]);
    await expect(read(file)).rejects.toThrow('2 symbols, so name one');
    await expect(read(file, { symbol: 'Q' })).rejects.toThrow('no orders in "Q"');
  }
});

it('tells apart references that are too long for a number', async () => {
  const ids = ['18446744073709551614', '18446744073709551615'];
  const { commands } = await read(Buffer.concat(ids.map((id) => message({ id }))));
  expect(commands).toMatchObject(ids.map((id) => ({ order: `R-${id}` })));
});

it('names the message and the byte at which a file is cut', async () => {
  const start = FILE.length - MESSAGES.at(-1)!.length;
  for (let end = start + 1; end < FILE.length; end++) {
    const cut = FILE.subarray(0, end);
    await expect(read(cut)).rejects.toMatchObject({ place: `message 10 at byte ${start}`, truncated: true });
    expect((await read(cut, { partial: true })).commands).toHaveLength(7);
  }
});

it.each([
  [extended(message({ id: 2 }), 'A', Buffer.from('x')), 'has 36 bytes in ITCH 5.0, but this one has 37'],
  [Buffer.from([0, 2, 7, 7]), 'no letter'],
  [Buffer.alloc(9), 'length of 0'],
  [message({}), 'adds order 1, which already rests'],
  [message({ id: 2, size: 0 }), 'size is 0'],
  [message({ kind: 'execution', size: 501 }), 'takes 501 shares from order 1, which has 500'],
])('refuses a bad message: %#', async (bad, reason) => {
  await expect(read(Buffer.concat([message({}), bad]))).rejects.toMatchObject({
    place: 'message 2 at byte 38',
    reason: expect.stringContaining(reason),
  });
});

it('says when a file holds no orders', async () => {
  await expect(read(MESSAGES[0]!)).rejects.toThrow('holds no orders');
});
