import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES, MAX_OPEN_ORDERS, MAX_PROBLEMS } from '../text/limits.ts';
import { print } from './terminal.ts';
import { scratch } from './testing/scratch.ts';

const { file, glassbook } = scratch();

test.each<[string, string, string | Buffer, string]>([
  ['check', 'a file', Buffer.alloc(MAX_FILE_BYTES + 1, 'a'), '5 MB'],
  ['run', 'a line', 'a'.repeat(1_000_000), ':1:1: A line has at most 100,000 characters.'],
  ['run', 'a name', `${'a'.repeat(90_000)}: buy 1 @ 1`, ':1:1: A name has at most 64 characters.'],
  [
    'check',
    'a book',
    'buy 1 @ 1\n'.repeat(MAX_OPEN_ORDERS + 1),
    ':100001: This leaves more than 100,000 orders',
  ],
  [
    'run',
    'a run',
    'buy 1 @ 1\nscenario\nmarket calm\nadvance 100001',
    ':4: This lets the market send more than 100,000',
  ],
  [
    'check',
    'a lesson',
    'lesson L\nsay Wait.\nmarket calm\nadvance 5001',
    ':4: This lets the market send more than 5,000',
  ],
  ['replay', 'a row', `bid,ask\n${'1'.repeat(1_000_000)}`, 'line 2: This row is longer than 100,000'],
  ['replay', 'a number', `bid,ask\n${'0'.repeat(90_000)}1,2\n`, 'a number of up to 40 characters'],
  ['replay', 'gzip', gzipSync(`bid,ask\n${`#${' '.repeat(50_000)}\n`.repeat(400)}`), '300 times its size'],
])('%s refuses %s past its limit, in one short line', async (command, _, content, cause) => {
  const path = file('past', content);
  const { status, out, error } = await glassbook(command, path);
  expect({ status, out, error }).toEqual({ status: 2, out: '', error: expect.stringContaining(cause) });
  expect(error.length - path.length).toBeLessThan(160);
});

test('a scenario full of failures shows the first, and says so', async () => {
  const { status, out } = await glassbook('check', file('wrong', 'expect nbbo 1 x 2\n'.repeat(1000)));
  expect(status).toBe(1);
  expect(out.split('\n').slice(MAX_PROBLEMS)).toEqual([
    expect.stringContaining('first 50 failures are shown'),
    '0 passed, 1 failed',
  ]);
});

test('a table is sent to replay, and a scenario to run', async () => {
  expect((await glassbook('run', file('table', 'Quotes\nbid;ask\n10,00;10,05\n'))).error).toMatch(
    /use glassbook replay/,
  );
  expect((await glassbook('replay', file('lines', 'A: buy 100 @ 11\n'))).error).toMatch(/use glassbook run/);
});

test('output is made no faster than it is taken, and stops when its reader goes', async () => {
  let made = 0;
  function* endless() {
    for (;;) yield String(++made).padEnd(1000);
  }
  const written: string[] = [];
  const out = (text: string) => void written.push(...text.split('\n'));
  await print(endless(), { out, error: out, drained: async () => written.length < 200 });
  expect(made).toBe(written.length);
  expect(made).toBeLessThan(300);
});
