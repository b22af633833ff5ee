import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { main } from '../main.ts';

/** A folder that lasts as long as one file's tests, and the command to run on what they put there. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'glassbook-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  function file(name: string, content: string | Uint8Array) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  async function glassbook(...args: string[]) {
    const out: string[] = [];
    const error: string[] = [];
    const status = await main(
      args,
      { out: (line) => out.push(line), error: (line) => error.push(line) },
      folder,
    );
    return { status, out: out.join('\n'), error: error.join('\n') };
  }

  return { folder, file, glassbook };
}
