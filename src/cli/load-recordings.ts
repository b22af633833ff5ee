import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { ReplaySpec } from '../market/instructions.ts';
import { DataError, readRecording, venueFault } from '../market/recorded/read.ts';
import { clearShelf, isShelved, shelve } from '../market/recorded/shelf.ts';
import type { Summary } from '../market/recorded/summary.ts';
import type { Scenario } from '../scenario/statements.ts';
import { fileSource } from './files.ts';
import type { Terminal } from './terminal.ts';

function replaysIn(scenarios: readonly Scenario[]): { spec: ReplaySpec; line: number }[] {
  return scenarios
    .flatMap(({ statements }) => statements)
    .flatMap((it) =>
      it.kind === 'command' && it.command.kind === 'replay' ? { spec: it.command, line: it.line } : [],
    );
}

/** Reads the files that a .book file's `replay` lines name, from beside it. False, once it has said why it cannot. */
export async function loadRecordings(
  file: string,
  scenarios: readonly Scenario[],
  terminal: Terminal,
): Promise<boolean> {
  const beside = (name: string): string => (isAbsolute(name) ? name : join(dirname(file), name));
  const read = new Map<string, Summary>();
  // The same name may mean another file beside another scenario.
  clearShelf();
  for (const { spec, line } of replaysIn(scenarios)) {
    const paths = [spec.file, spec.book].flatMap((name) => (name === undefined ? [] : beside(name)));
    const key = JSON.stringify([paths, spec.symbol]);
    if (isShelved(spec) && !existsSync(paths[0]!)) continue;
    try {
      if (!read.has(key)) {
        const sources = await Promise.all(paths.map(fileSource));
        const { recording, summary } = await readRecording(sources, { symbol: spec.symbol });
        shelve(spec, recording);
        read.set(key, summary);
        for (const { message } of summary.mismatches)
          terminal.error(`${file}:${line}: ${summary.book}: ${message}`);
      }
      const fault = spec.venues && venueFault(read.get(key)!, spec.venues);
      if (fault) throw new DataError(paths[0]!, null, fault);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      terminal.error(`${file}:${line}: ${error.message}`);
      return false;
    }
  }
  return true;
}
