/** Where a command's lines go. */
export interface Terminal {
  out(line: string): void;
  error(line: string): void;
  /** Settles when what was written has been taken; false if its reader has gone. */
  drained?(): Promise<boolean>;
}

const BATCH = 1 << 16;

/** For output of any length. It waits for a slow reader, so that the lines do not pile up in memory. */
export async function print(lines: Iterable<string>, terminal: Terminal): Promise<void> {
  let batch: string[] = [];
  let size = 0;
  for (const line of lines) {
    batch.push(line);
    if ((size += line.length) < BATCH) continue;
    terminal.out(batch.join('\n'));
    [batch, size] = [[], 0];
    if ((await terminal.drained?.()) === false) return;
  }
  if (batch.length > 0) terminal.out(batch.join('\n'));
}

export const EXIT = { ok: 0, failed: 1, unreadable: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** The arguments or the input could not be read; the message says why. */
export class Refusal extends Error {}

/** Text from a file must not be able to move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\uFFFD');
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : String(error);
}
