import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { DAY, formatTime } from '../../engine/clock.ts';
import { price } from '../../engine/price.ts';
import { surveyFiles } from './read.ts';
import { read, sourcesOf } from './testing/files.ts';
import { crossing } from './venues.ts';

const CLEAN = `DT,EX,BID,BIDSIZ,OFR,OFRSIZ,SYMBOL
2024-01-02T14:30:00.125Z,N,1010.50,2,1010.55,3,ABC
2024-01-02T14:30:01.000Z,P,1010.56,1,1010.60,1,ABC
2024-01-02T14:30:02.000Z,P,0,0,1010.60,4,ABC
`;
const eachRow = (change: (fields: string[]) => string[], delimiter = ',') =>
  CLEAN.replace(/.+/g, (line) => change(line.split(',')).join(delimiter));
const timesOf = async (header: string, ...times: string[]) =>
  (await read([`${header};bid;ask`, ...times.map((time) => `${time};10;11`), ''].join('\n'))).times;

it('turns rows into quotes, in shares and New York time', async () => {
  const { commands, times, summary, recording } = await read(CLEAN);
  const side = (at: string, size: number) => ({ price: price(at), size, hidden: 0 });
  expect(commands).toEqual([
    { kind: 'quote', quote: { venue: 'N', buy: side('1010.50', 200), sell: side('1010.55', 300) } },
    { kind: 'quote', quote: { venue: 'P', buy: side('1010.56', 100), sell: side('1010.60', 100) } },
    { kind: 'quote', quote: { venue: 'P', buy: null, sell: side('1010.60', 400) } },
  ]);
  expect(times.map(formatTime)).toEqual(['09:30:00.125', '09:30:01.000', '09:30:02.000']);
  expect(summary).toMatchObject({ format: 'quotes', label: 'ABC, Quotes CSV', rows: 3, crossed: 1 });
  expect(crossing(recording)).toEqual({ quotes: 3, crossed: 1 });
  expect(crossing(recording, ['p'])).toEqual({ quotes: 2, crossed: 0 });
});

describe('a file as people save it', () => {
  it.each<[string, string | Uint8Array]>([
    ['a byte order mark', `\uFEFF${CLEAN}`],
    ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
    ['UTF-16, big end first', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(`Cotations de février\n${CLEAN.replaceAll(',N,', ',\xA0N,')}`, 'latin1')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no final newline', CLEAN.trim()],
    ['empty rows and comments', CLEAN.replaceAll('\n', '\n\n,,,,,,\n# a "remark\n')],
    ['a title', `Quotes, 2 January\n"5 venues\n\n${CLEAN}`],
    ['tabs', eachRow((fields) => fields, '\t')],
    ['semicolons and decimal commas', eachRow((fields) => fields.map((it) => it.replace('.', ',')), ';')],
    ['quoted decimal commas', eachRow((fields) => fields.map((it) => `"${it.replace('1010.', '1.010,')}"`))],
    ['dollars and thousands', CLEAN.replace(/1010\.\d+/g, (it) => `"$1,${it.slice(1)}"`)],
    ['columns in reverse', eachRow((fields) => fields.toReversed())],
    ['a column of remarks', eachRow((fields) => ['"a ""b"",\nc"', ...fields]).replace(/^"[^]*?c"/, 'remark')],
    ['other names', CLEAN.replace(/.+/, 'Timestamp, Exchange, Bid Price, bid_size, Ask, AskQty, Ticker')],
    ['a repeated header', CLEAN.replace(/^(.+\n)(.+\n)/, '$1$2$1')],
    ['a sep= line', `sep=;\r\n${eachRow((fields) => fields, ';')}`],
    ['empty columns at its end', eachRow((fields) => [...fields, '', ''])],
    ['curly quotation marks', eachRow((fields) => fields.map((it) => `“${it}”`))],
    ['single quotation marks', eachRow((fields) => fields.map((it) => `'${it}'`))],
    ['cells marked as text', eachRow((fields) => fields.map((it) => `="${it}"`))],
    ['marks of no width', eachRow((fields) => fields.map((it) => `${it}\u200B`))],
    ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['a row of totals', `${CLEAN}Total,,2021.06,3,3031.75,8,\n`],
    ['an empty column of symbols', CLEAN.replaceAll('ABC', '')],
    ['each size named only by its place', CLEAN.replace(/BIDSIZ|OFRSIZ/g, 'Size')],
    ['gzip', gzipSync(CLEAN)],
    ['gzip in two members', Buffer.concat([gzipSync(CLEAN.slice(0, 70)), gzipSync(CLEAN.slice(70))])],
  ])('reads the same with %s', async (_, content) => {
    const { commands, times } = await read(CLEAN);
    expect(await read(content)).toMatchObject({ commands, times });
    expect(await read(content, {}, 1)).toMatchObject({ commands, times });
  });

  it('counts lines rightly where a line end falls between two chunks', async () => {
    const text = `bid,ask\r\n${'10.00,10.5\r\n'.repeat(40_000)}x,11\r\n`;
    await expect(read(text, {}, 1001)).rejects.toThrow('line 40002:');
  });

  it.each([
    ['bid shares,offer shares', '3,4', 3],
    ['bid size,offer size', '300,"1,500"', 300],
    ['bid size,offer size', '3,4', 300],
    ['BIDSIZ,OFRSIZ', '300,400', 30_000],
  ])('tells lots from shares under %s: %s', async (names, sizes, size) => {
    expect((await read(`bid,offer,${names}\n10,11,${sizes}\n`)).commands).toMatchObject([
      { quote: { buy: { size } } },
    ]);
  });
});

describe('times', () => {
  it.each([
    ['time', '9:30:00.5'],
    ['time', '09:30:00,500 am'],
    ['time', '34200.5'],
    ['time', '093000500000000'],
    ['time', '0.39583912037'],
    ['datetime', '45293.39583912037'],
    ['time', '2024-01-02 09:30:00.500'],
    ['time', '01/02/2024 9:30:00.5 AM'],
    ['time', '02.01.2024 09:30:00,5'],
    ['time', 'Jan 2, 2024 14:30:00.5 UTC'],
    ['time', '2-Jan-24 09:30:00.5 EST'],
    ['time', '2024-07-02T13:30:00.5Z'],
    ['time', '2024-01-02T15:30:00.5+01:00'],
    ['time', '20240102T143000.5Z'],
    ['time', '20240102-09:30:00.500'],
    ['time (UTC)', '2024/01/02 14:30:00.5'],
    ['timestamp', '1704205800500'],
    ['timestamp', '1704205800500000123'],
    ['time', '093000.5'],
    ['time', '09.30.00,5'],
    ['time', '0 days 09:30:00.500000'],
    ['time', '9:30:00.5 AM 1/2/2024'],
    ['time', 'January 2, 2024 at 9:30:00.5 AM'],
    ['time', 'Tue Jan  2 09:30:00.5 2024'],
    ['time', 'Tue Jan 02 2024 15:30:00.5 GMT+0100 (Central European Time)'],
    ['time', '2024-01-02T09:30:00.5-05:00[America/New_York]'],
    ['time', '2024-01-02 08:30:00.5 GMT-6'],
    ['time', '02JAN2024:09:30:00.5'],
    ['time', '2024.01.02D09:30:00.500000000'],
    ['time (ms)', '34200500'],
    ['timestamp_ns', '34200500000000'],
    ['timestamp (ms)', '1704205800500'],
    ['date;time', '45293;0.39583912037'],
    ['date;time', '1/2/2024 12:00:00 AM;9:30:00.5'],
    ['date;time_m', '20240102;9:30:00.500000000'],
  ])('reads %s %s', async (header, time) => {
    expect((await timesOf(header, time)).map(formatTime)).toEqual(['09:30:00.500']);
  });

  it("counts days by New York's midnight, and across a change of the clocks", async () => {
    const times = await timesOf('time', '2024-03-09T00:30:00Z', '2024-03-11T13:30:00Z');
    expect(times.map(formatTime)).toEqual(['19:30:00.000', '09:30:00.000']);
    expect(times.map((time) => Math.floor(time / DAY))).toEqual([0, 3]);
  });

  it('keeps the order of rows whose time steps back a little', async () => {
    expect((await timesOf('time', '10:00:00.5', '10:00:00.4')).map(formatTime)).toEqual([
      '10:00:00.500',
      '10:00:00.500',
    ]);
  });

  it.each([
    [['10:00:05', '10:00:00'], /line 3: The time goes back from 10:00:05.000 to 10:00:00.000/],
    [['01/02/2024 10:00', '01/03/2024 10:00'], /line 3: .*its day or its month first/],
    [['01/07/2024 14:00Z'], /line 2: .*its day or its month first/],
    [['2024-02-30 10:00'], /line 2: The date "2024-02-30" is not a date/],
    [['1024-01-02 10:00'], /line 2: The date "1024-01-02" is not a date/],
    [['2024-01-02 10:00', '2124-01-02 10:00'], /line 3: .*more than 100000h/],
    [['14:30:00Z'], /line 2: .*needs a date/],
    [['30:00.1'], /line 2: The time "30:00.1" has lost its hour/],
    [['1.70421E+12'], /line 2: .*has lost its last digits/],
    [Array<string>(30).fill('45293.4'), /line 2: .*seconds after midnight or a spreadsheet/],
  ])('refuses %j', async (times, message) => {
    await expect(timesOf('time', ...times)).rejects.toThrow(message);
  });
});

describe('what cannot be read', () => {
  it.each([
    ['bid,ask\n"1,500","1,501"\n', 'line 2: The bid "1,500" could be 1500 or 1.500'],
    ['bid,ask\n10,11\n10,50,11,50\n', 'line 3: This row has 4 fields, and should have 2'],
    ['bid,ask\n10,11\n#N/A,11\n#DIV/0!,11\n', 'line 4: The bid "#DIV/0!" is not a number'],
    ['bid,ask\n10,11.005\n', 'line 2: The offer "11.005" is not a price in whole cents'],
    ['bid,ask\n-10,11\n', 'line 2: The bid "-10" is not a price'],
    ['bid,bid size,ask\n,3,11\n', 'line 2: The bid has a size but no price'],
    ['bid,bid price,ask\n10,10,11\n', 'line 1: The columns "bid" and "bid price" mean the same'],
    ['bid,ask\n10,"11\n10,11\n', 'line 2: A quotation mark is never closed'],
    ['bid,ask\n', 'holds no quotes'],
    [`bid,ask,symbol\n${'10,11,\n'.repeat(300)}10,11,A\n`, 'line 302: It names a symbol'],
    ['bid;ask;bid size\n10;11;2.000\n', 'line 2: The bid size "2.000" could be 2000 or 2.'],
    [`bid,ask,ex\n${Array.from({ length: 65 }, (_, n) => `10,11,V${n}\n`).join('')}`, 'more than 64 venues'],
  ])('%j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  it('never takes a row cut in the middle for a whole one', async () => {
    const whole = await read(CLEAN);
    const lastRow = CLEAN.trim().lastIndexOf('\n') + 1;
    for (let end = lastRow + 1; end < CLEAN.trim().length; end++) {
      const cut = CLEAN.slice(0, end);
      await expect(read(cut)).rejects.toMatchObject({ place: 'line 4', truncated: true });
      expect((await read(cut, { partial: true })).commands).toEqual(whole.commands.slice(0, 2));
    }
  });

  it('says so where a cut cannot be told from a missing line end', async () => {
    expect((await read('bid,ask\n10.00,10.25\n10.00,10.2')).summary.notes.join()).toContain(
      '"10.2" may be incomplete',
    );
  });
});

it('lets a symbol and venues be chosen', async () => {
  const text = `${CLEAN}2024-01-02T14:00:00Z,N,5.00,1,5.01,1,XYZ\n`;
  expect(await surveyFiles(sourcesOf(text))).toMatchObject({
    symbols: [
      { symbol: 'ABC', count: 3 },
      { symbol: 'XYZ', count: 1 },
    ],
    venues: [
      { venue: 'N', count: 2 },
      { venue: 'P', count: 2 },
    ],
  });
  await expect(read(text)).rejects.toThrow('2 symbols, so name one: ABC, XYZ.');
  expect((await read(text, { symbol: 'xyz' })).commands).toHaveLength(1);
  expect((await read(text, { symbol: 'ABC', venues: ['p'] })).commands).toHaveLength(2);
  await expect(read(CLEAN, { venues: ['Q'] })).rejects.toThrow('No quote is from "Q". The venues are P, N.');
});
