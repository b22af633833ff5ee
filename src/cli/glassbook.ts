#!/usr/bin/env node
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { main } from './main.ts';
import { errorCode, printable } from './terminal.ts';

// A reader that stops early, as `head` does, is no fault.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

process.exitCode = await main(
  process.argv.slice(2),
  {
    out: (line) => process.stdout.write(`${printable(line)}\n`),
    error: (line) => process.stderr.write(`${printable(line)}\n`),
    drained: () => new Promise((resolve) => process.stdout.write('', (error) => resolve(!error))),
  },
  // Built, this file is in dist-cli/, beside the app's dist/.
  join(dirname(fileURLToPath(import.meta.url)), '..', 'dist'),
);
