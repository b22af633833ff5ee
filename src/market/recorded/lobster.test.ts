import { describe, expect, it } from 'vitest';
import { price } from '../../engine/price.ts';
import { read } from './testing/files.ts';

const lines = (...rows: string[]) => `${rows.join('\n')}\n`;

const MESSAGES = lines(
  '36000.1,1,7,100,100000,1',
  '36000.200000000001,2,7,30,100000,1',
  '36000.3,4,7,20,100000,1',
  '36000.4,5,0,10,100050,-1',
  '36000.5,6,-1,900,100100,-1',
  '36000.6,7,0,0,-1,-1',
  '36000.7,3,7,50,100000,1',
  '36000.8,4,8,40,100100,-1',
  '36000.9,3,9,40,100100,-1',
);

it('applies each type of message by order id', async () => {
  const { commands, times, summary } = await read(MESSAGES);
  expect(commands).toMatchObject([
    { kind: 'recorded-add', order: 'R-7', side: 'buy', size: 100, price: price('10') },
    { kind: 'recorded-cancel', order: 'R-7', size: 30 },
    { kind: 'recorded-execution', order: 'R-7', size: 20 },
    { kind: 'recorded-print', side: 'sell', size: 10, price: price('10.005') },
    { kind: 'recorded-print', side: null, size: 900 },
    { kind: 'recorded-cancel', order: 'R-7', size: Infinity },
    { kind: 'recorded-print', side: 'sell', size: 40, price: price('10.01') },
  ]);
  expect(times.slice(0, 2)).toEqual([36_000_100_000, 36_000_200_000]);
  expect(summary).toMatchObject({ rows: 9, unknownOrders: 2 });
  expect(summary.notes[0]).toContain('halted at 10:00:00.600');
});

it.each([
  ['a header', `Time,Event Type,Order ID,Size,Price,Direction\n${MESSAGES}`],
  ['a header of other words', `a,b,c,d,e,f\n${MESSAGES}`],
  ['numbered columns', `0,1,2,3,4,5\n${MESSAGES}`],
  [
    'columns in reverse',
    `time,type,id,size,price,direction\n${MESSAGES}`.replace(/.+/g, (row) => row.split(',').reverse().join()),
  ],
  ['semicolons and decimal commas', MESSAGES.replaceAll(',', ';').replaceAll('.', ',')],
  ['thousands', MESSAGES.replaceAll(',', '\t').replace(/(36|100)(\d{3})/g, '$1,$2')],
  [
    'thousands after points',
    MESSAGES.replaceAll(',', ';')
      .replaceAll('.', ',')
      .replace(/(36|100)(\d{3})/g, '$1.$2'),
  ],
  ["an accountant's negatives", MESSAGES.replace(/-1$/gm, '(1)')],
  ['words for the direction', MESSAGES.replace(/,1$/gm, ',Buy').replace(/,-1$/gm, ',S')],
  ['a round number as R writes it', MESSAGES.replaceAll(',100000,', ',1e+05,')],
  ['an exponent and every digit', MESSAGES.replaceAll(',100000,', ',1.00000E+05,')],
  ['a seventh column', MESSAGES.replaceAll('\n', ',null\r\n')],
])('reads the same with %s', async (_, text) => {
  const { commands, times } = await read(MESSAGES);
  expect(await read(text)).toMatchObject({ commands, times });
});

it.each([
  ['36001,9,7,100,100000,1', 'The type "9" is not one of 1 to 7.'],
  ['36001,1,8,100,100000,0', 'The direction "0" is not 1 (buy) or -1 (sell).'],
  ['36001,1,8,100,10.25,1', 'The price "10.25" is not in dollars × 10,000'],
  ['36001,1,8,100,10.00,1', 'The price "10.00" is not in dollars × 10,000'],
  ['36001,1,4.65E+07,100,100000,1', 'The order id "4.65E+07" is not written out in full.'],
  ['36001,1,8,0,100000,1', 'The size "0" is not a possible size.'],
  ['36001,1,7,100,100000,1', 'It adds order 7, which already rests.'],
  ['36001,2,7,101,100000,1', 'It takes 101 shares from order 7, which has 100.'],
  ['36001,3,7,100,100000,-1', 'Order 7 was added as a buy at 100000, not a sell at 100000.'],
  ['36001,1,8,100', 'This row has 4 fields, and should have 6.'],
])('refuses %s', async (row, reason) => {
  await expect(read(lines('36000,1,7,100,100000,1', row))).rejects.toThrow(`data, line 2: ${reason}`);
});

it.each(['36000.05,1', '36000.05,1,6,100,100000', '#REF!,1,6,100,100000,1'])(
  'does not take %s for a title',
  async (row) => {
    await expect(read(`${row}\n${MESSAGES}`)).rejects.toThrow('data, line 1: ');
  },
);

it('does not take a header that moves the columns for a title', async () => {
  await expect(read('time,kind,id,price,size,direction\n36000,1,7,100000,100,1\n')).rejects.toThrow(
    "line 1: The columns are not in LOBSTER's order, and none is named type.",
  );
});

it('never takes a row cut in the middle for a whole one', async () => {
  const text = MESSAGES.trim();
  for (let end = text.lastIndexOf('\n') + 2; end < text.length; end++)
    await expect(read(text.slice(0, end))).rejects.toMatchObject({ place: 'line 9', truncated: true });
});

describe.each([
  ['buy', 1, (ours: string) => `200000,500,${ours}`],
  ['sell', -1, (ours: string) => `${ours},50000,500`],
] as const)('with a book file of one level, on the %s side', (side, sign, row) => {
  const [best, next] = [100_000, 100_000 - sign * 100];
  const messages = lines(
    `36001,4,1,100,${best},${sign}`,
    `36002,3,2,200,${best},${sign}`,
    `36003,1,3,50,${best},${sign}`,
  );
  const book = lines(row(`${best},200`), row(`${next},700`), row(`${best},50`));

  it('supplies what the file never added, and follows levels in and out of view', async () => {
    const { commands, summary } = await read([messages, book]);
    const [first, other] = side === 'buy' ? ['S-1', 'S-2'] : ['S-2', 'S-1'];
    expect(commands.filter((command) => !('order' in command) || command.order !== other)).toMatchObject([
      { kind: 'recorded-add', order: first, side, size: 300, price: best * 10 },
      { kind: 'recorded-execution', order: first, size: 100 },
      { kind: 'recorded-add', order: 'S-3', side, size: 700, price: next * 10 },
      { kind: 'recorded-cancel', order: first, size: 200 },
      { kind: 'recorded-add', order: 'R-3', side, size: 50 },
      { kind: 'recorded-cancel', order: 'S-3', size: 700 },
    ]);
    expect(summary).toMatchObject({ rowsChecked: 3, mismatchCount: 0, book: 'book' });
  });

  it('takes the files in either order, and a header on the book', async () => {
    const { commands } = await read([messages, book]);
    expect(await read([`ask_price_1,ask_size_1,bid_price_1,bid_size_1\n${book}`, messages])).toMatchObject({
      commands,
    });
  });

  it('reports a mismatch with its row', async () => {
    const { summary } = await read([messages, book.replace(',50\n', ',60\n').replace(',50,', ',60,')]);
    const where = side === 'buy' ? 'bid' : 'offered';
    expect(summary.mismatches).toEqual([
      { row: 3, message: `Row 3: the messages leave 50 shares ${where} at 10.00, but the book file has 60.` },
    ]);
  });

  it('says when a cut in the book file could not have been noticed', async () => {
    const firstOf = (text: string) => text.split('\n')[0];
    expect((await read([firstOf(messages), firstOf(book)])).summary.notes.join()).toContain(
      'may be incomplete',
    );
  });

  it('says when one file is longer than the other', async () => {
    const shorter = (text: string) => text.replace(/.+\n$/, '');
    await expect(read([messages, shorter(book)])).rejects.toMatchObject({
      file: 'book',
      place: 'row 3',
      truncated: true,
    });
    expect((await read([shorter(messages), book])).summary.notes.join()).toContain(
      'goes on after the last message, row 2',
    );
  });
});
