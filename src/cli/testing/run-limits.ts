// Runs the built command in a 256 MB heap: on inputs of two sizes, and on either side of the limits that cost most.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import * as limits from '../../text/limits.ts';
import { DATA_SHAPES, lines, SHAPES } from './shapes.ts';

const SMALL = 2_000;
/** Ten times the input may cost this many times the work. Work that grew with its square would cost a hundred. */
const MOST_GROWTH = 20;

const folder = mkdtempSync(join(tmpdir(), 'glassbook-'));
const [program, meter, input] = ['glassbook.mjs', 'meter.cjs', 'input'].map((name) => join(folder, name));

function measure(command: string, content: string | Uint8Array) {
  writeFileSync(input, content);
  const [name, ...options] = command.split(' ');
  const { status, output } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', '--require', meter, program, name, input, ...options],
    { stdio: ['ignore', 'ignore', 'ignore', 'pipe'], encoding: 'utf8' },
  );
  const usage = JSON.parse(output[3] || '{}') as NodeJS.ResourceUsage;
  const seconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { status, seconds, text: `${seconds.toFixed(1)} s, ${Math.round(usage.maxRSS / 1024)} MB` };
}

function report(sound: boolean, line: string): void {
  console.log(sound ? line : `${line}  FAULT`);
  if (!sound) process.exitCode = 1;
}

function measureGrowth(): void {
  const start = measure('check', 'wait 1s');
  console.log(`Starting: ${start.text}. Then ${SMALL} lines, and ten times as many:`);
  for (const [command, shapes] of [
    ['run', SHAPES],
    ['replay', DATA_SHAPES],
  ] as const) {
    for (const [name, shape] of Object.entries(shapes)) {
      const [small, large] = [SMALL, 10 * SMALL].map((size) => measure(command, shape(size)));
      // The floor keeps the noise of starting out of a small figure.
      const growth = (large.seconds - start.seconds) / Math.max(small.seconds - start.seconds, start.seconds);
      const sound = large.status === (name === 'errors' ? 2 : 0) && growth < MOST_GROWTH;
      report(sound, `${command}, ${name}: ${small.text}; ${large.text}; ${growth.toFixed(1)}×`);
    }
  }
}

const orders = SHAPES['one price'];
const trades = (count: number): string => lines(count, (i) => `${i % 2 ? 'sell' : 'buy'} 1 @ 11`);
const pegs = (moves: number): string =>
  `quote 10 x 11\n${lines(1_000, () => 'buy 1 peg primary')}${lines(moves, (i) => `quote 10.0${(i + 1) % 2} x 11`)}`;

const EDGES: [name: string, command: string, status: number, content: () => string | Uint8Array][] = [
  [
    'the most lines, with a full book',
    'check',
    0,
    () => orders(limits.MAX_OPEN_ORDERS - 1) + trades(limits.MAX_LINES - limits.MAX_OPEN_ORDERS),
  ],
  ['the most scenarios', 'run --json', 0, () => lines(limits.MAX_LINES, () => 'scenario S')],
  ['a full book', 'run --json', 0, () => orders(limits.MAX_OPEN_ORDERS)],
  ['too many orders', 'run', 2, () => orders(limits.MAX_LINES)],
  ['nearly the most events', 'run', 0, () => pegs(650)],
  ['too many events', 'check', 2, () => pegs(100_000)],
  ['the longest run that is told', 'run --json', 0, () => `market fast\nadvance ${limits.MAX_REPLAYED_RUN}`],
  ['too long a wait', 'check', 2, () => 'market fast rate 500\nwait 6h'],
  [
    'the most recorded orders',
    'replay',
    0,
    () => DATA_SHAPES['LOBSTER, many prices'](limits.MAX_RECORDED_ORDERS),
  ],
  [
    'too many recorded orders',
    'replay',
    2,
    () => DATA_SHAPES['LOBSTER, one price'](limits.MAX_RECORDED_ORDERS + 1),
  ],
  [
    '1 GB of one row, in gzip',
    'replay',
    2,
    () =>
      Buffer.concat([
        gzipSync('bid,ask\n'),
        ...Array<Buffer>(100).fill(gzipSync('10.00,10.05\n'.repeat(900_000))),
      ]),
  ],
];

try {
  await build({
    configFile: 'vite.cli.config.ts',
    logLevel: 'error',
    build: {
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: 'glassbook.mjs' } },
    },
  });
  writeFileSync(
    meter,
    `process.on('exit', () => require('fs').writeSync(3, JSON.stringify(process.resourceUsage())));`,
  );
  measureGrowth();
  for (const [name, command, status, content] of EDGES) {
    const measured = measure(command, content());
    report(measured.status === status, `${command}, ${name}: exit ${measured.status}, ${measured.text}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
