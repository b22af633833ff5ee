import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from './testing/scratch.ts';

const { folder, file, glassbook } = scratch();

const QUOTES = 'time,ex,bid,bidsiz,ofr,ofrsiz\n10:00:00,N,10.00,1,10.05,2\n10:00:01,P,10.00,3,10.04,4\n';
const quotes = file('quotes.csv', QUOTES);
const messages = file('messages.csv', '36000,1,1,100,100000,1\n36001,1,2,50,100000,1\n');

test('prints the NBBO, with the shares of every venue at its prices', async () => {
  const report = async (...args: string[]) => JSON.parse((await glassbook('replay', ...args, '--json')).out);
  expect(await report(quotes)).toMatchObject({
    bid: '10.00',
    bidSize: 400,
    ask: '10.04',
    askSize: 400,
    orders: 0,
  });
  expect(await report(quotes, '--venues', 'n')).toMatchObject({ bidSize: 100, ask: '10.05', askSize: 200 });
  expect(await report(messages)).toMatchObject({
    bid: '10.00',
    bidSize: 150,
    ask: null,
    askSize: null,
    orders: 2,
  });
});

test('a mismatch exits with 1, and names its row', async () => {
  const book = file('book.csv', '9999999999,0,100000,100\n9999999999,0,100000,160\n');
  expect(await glassbook('replay', messages, '--book', book)).toEqual({
    status: 1,
    out: expect.stringContaining('NBBO 10.00 (160) x -'),
    error: `${book}: Row 2: the messages leave 150 shares bid at 10.00, but the book file has 160.`,
  });
});

test('a file cut in mid-row exits with 2 and gives no answer, unless asked to', async () => {
  const cut = file('cut.csv', QUOTES.slice(0, -5));
  expect(await glassbook('replay', cut, '--json')).toEqual({
    status: 2,
    out: '',
    error: expect.stringContaining(`${cut}, line 3: The file is cut short in this row.`),
  });
  expect(await glassbook('replay', cut, '--partial')).toMatchObject({
    status: 0,
    out: expect.stringMatching(/Note: .*cut short[^]*NBBO 10.00 \(100\) x 10.05 \(200\)/),
  });
});

test.each([
  [[], 'Name one file'],
  [[join(folder, 'gone')], 'There is no such file.'],
  [[folder], 'This is a folder.'],
  [[messages, '--venues', 'N'], 'Only a file of quotes has venues'],
  [[messages, '--book', quotes], 'this is not the book file'],
])('refuses %j', async (args, message) => {
  expect(await glassbook('replay', ...args)).toEqual({
    status: 2,
    out: '',
    error: expect.stringContaining(message),
  });
});

test('run and check read a replay from beside each scenario', async () => {
  const scenario = (bid: string) => `replay quotes.csv venues N\nadvance 1\nexpect nbbo ${bid} x 10.05\n`;
  const first = file('first.book', scenario('10.00'));
  const second = file('other/second.book', scenario('9.00'));
  file('other/quotes.csv', QUOTES.replaceAll(',10.00', ',9.00'));
  expect(await glassbook('check', first, second)).toEqual({
    status: 0,
    out: '2 passed, 0 failed',
    error: '',
  });
  expect((await glassbook('run', second)).out).toContain('NBBO 9.00 x 10.05');

  const lost = file('lost/lost.book', scenario('9.00'));
  expect(await glassbook('run', lost)).toMatchObject({
    status: 2,
    error: `${lost}:1: ${join(folder, 'lost', 'quotes.csv')}: There is no such file.`,
  });
  const typo = file('typo.book', 'replay quotes.csv venues Q');
  expect((await glassbook('check', typo)).error).toContain('No quote is from "Q"');
});

test('the examples of docs/data.md hold', async () => {
  const page = readFileSync(new URL('../../docs/data.md', import.meta.url), 'utf8');
  const runs = [...page.matchAll(/^\$ glassbook (.+)\n([^$`]+)/gm)];
  expect(runs.length).toBeGreaterThan(0);
  for (const [, args, out] of runs)
    expect(await glassbook(...args.split(' '))).toEqual({ status: 0, out: out.trim(), error: '' });
  const example = file('docs.book', /```book\n([^`]+)/.exec(page)![1]);
  expect(await glassbook('check', example)).toEqual({ status: 0, out: '1 passed, 0 failed', error: '' });
});
