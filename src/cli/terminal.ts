/** Where a command's lines go. */
export interface Terminal {
  out(line: string): void;
  error(line: string): void;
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
