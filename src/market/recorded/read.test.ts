import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { price } from '../../engine/price.ts';
import { MAX_LINE } from '../../text/limits.ts';
import { Exchange } from '../exchange.ts';
import { readRecording, type Progress } from './read.ts';
import { SAMPLES } from './samples.ts';
import { shelved } from './shelf.ts';
import { read, sourcesOf } from './testing/files.ts';
import { fuzz } from './testing/fuzz.ts';

describe.each(SAMPLES)('$title', (sample) => {
  const files = sample.files().map(({ bytes }) => bytes);
  const options = { symbol: sample.name.symbol };

  it('opens by name as what its files hold', async () => {
    const { commands, times, summary } = await read(files, options);
    const recording = shelved(sample.name);
    expect(recording.label).toContain('generated');
    expect(recording.length).toBe(commands.length);
    expect(commands.map((_, index) => recording.commandAt(index))).toEqual(commands);
    expect(times.map((_, index) => recording.timeAt(index))).toEqual(times);
    expect(summary).toMatchObject({ format: sample.format, mismatchCount: 0, crossed: 0, unknownOrders: 0 });
  });

  it.each(['buy', 'sell'] as const)('moves and fills a peg to %s', (side) => {
    const exchange = new Exchange();
    exchange.apply({ kind: 'replay', ...sample.name });
    exchange.apply({ kind: 'advance', count: 20 });
    // Quotes bring no takers, so there the peg must reach for an away quote.
    const reaching = {
      discretion: {
        kind: 'pegged',
        peg: { to: 'primary', offset: { direction: 'aggressive', amount: price('0.02') } },
      },
      route: 'reactive',
    } as const;
    const spec = { name: 'A', side, size: 3000, type: 'non-displayed', peg: { to: 'midpoint' } } as const;
    const pegged =
      sample.format === 'quotes' ? { ...spec, peg: { to: 'primary' } as const, ...reaching } : spec;
    exchange.apply({ kind: 'order', spec: pegged });
    const prices = new Set();
    const events = [];
    for (let step = 0; step < 1000 && exchange.order('A'); step++) {
      prices.add(exchange.order('A')!.price);
      events.push(...exchange.apply({ kind: 'advance', count: 1 }));
    }
    expect(prices.size).toBeGreaterThan(1);
    expect(exchange.order('A')).toBeNull();
    expect(events.filter((event) => event.kind === 'cancelled' && event.order === 'A')).toEqual([]);
  });

  it('gives a result or a clear error, whatever is done to it', async () => {
    const { accepted, refused } = await fuzz(sample, 1, 300);
    expect(Math.min(accepted, refused)).toBeGreaterThan(20);
  });
});

const QUOTES = `bid,ask\n${Array.from({ length: 30_000 }, (_, row) => `10.${10 + (row % 89)},${11 + (row % 997)}\n`).join('')}`;

it('reports progress to the end, and stops when cancelled', async () => {
  const told: Progress[] = [];
  await readRecording(sourcesOf(QUOTES), { onProgress: (progress) => told.push(progress) });
  expect(told.length).toBeGreaterThan(3);
  expect(told.at(-1)).toEqual({ done: QUOTES.length, total: QUOTES.length });

  const controller = new AbortController();
  let closed = false;
  async function* stream() {
    try {
      yield Buffer.from(QUOTES);
    } finally {
      closed = true;
    }
  }
  const onProgress = ({ done }: Progress) => done > 150_000 && controller.abort();
  const reading = readRecording([{ name: 'data', size: QUOTES.length, stream }], {
    onProgress,
    signal: controller.signal,
  });
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  expect(closed).toBe(true);
});

describe('gzip', () => {
  const packed = gzipSync(QUOTES);

  it('is refused when cut short, unless what comes before is asked for', async () => {
    const cut = packed.subarray(0, packed.length >> 1);
    await expect(read(cut)).rejects.toMatchObject({ reason: 'The gzip data is cut short.', truncated: true });
    const { commands } = await read(cut, { partial: true });
    expect(commands.length).toBeGreaterThan(10_000);
    expect(commands.at(-1)).toEqual((await read(QUOTES)).commands[commands.length - 1]);
  });

  it('is refused when it unpacks to something else than was packed', async () => {
    const stored = gzipSync('bid,ask\n10,11\n', { level: 0 });
    stored.write('12', stored.indexOf('11'));
    await expect(read(stored)).rejects.toThrow('checksum is wrong');
  });

  it('is refused when it unpacks out of all proportion', async () => {
    const filler = gzipSync(`#${' '.repeat(50_000)}\n`.repeat(100));
    await expect(
      read(Buffer.concat([gzipSync('bid,ask\n10,11\n'), ...Array<Buffer>(40).fill(filler)])),
    ).rejects.toThrow('300 times its size');
  });
});

it.each([
  ['', 'data: This file is empty.'],
  ['PK\x03\x04', 'zip archive'],
  ['buy 100 @ 11.00\n', 'This is a scenario'],
  ['It names time, bid, offer, and more.\nSo it does.\nAnd so on.\nThe end.\n', 'The format is not known'],
  ['100100,5,100000,7\n', 'needs its message file'],
  [`bid,ask\n10,11\n${'9'.repeat(3 * MAX_LINE)}`, 'line 3: This row is longer than 100,000 characters'],
])('says what is wrong with a file: %#', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
