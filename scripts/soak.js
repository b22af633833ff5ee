import { install, runTool } from './tools.js';

/** Checks that take too long for `npm test`. Each is a program that exits with 1 if it finds a fault. */
const LONG_RUNS = [
  'src/engine/testing/run-soak.ts',
  'src/scenario/testing/run-fuzz.ts',
  'src/market/recorded/testing/run-fuzz.ts',
  'src/cli/testing/run-limits.ts',
];

install();
for (const program of LONG_RUNS) runTool('tsx', 'tsx', [program, ...process.argv.slice(2)]);
