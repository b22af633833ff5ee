import type { Failure } from '../scenario/check.ts';
import { MAX_PROBLEMS } from '../text/limits.ts';
import type { Terminal } from './terminal.ts';

/** Says so if a run passed a limit. That is a refusal of the input, and no failed expectation. */
export function tellRefusal(file: string, failures: readonly Failure[], terminal: Terminal): boolean {
  const refusal = failures.find(({ pastLimit }) => pastLimit);
  if (refusal) terminal.error(`${file}:${refusal.line}: ${refusal.message}`);
  return refusal !== undefined;
}

/** For one scenario or lesson. */
export function failureLines(file: string, failures: readonly Failure[]): string[] {
  const lines = failures.slice(0, MAX_PROBLEMS).map(({ line, message }) => `${file}:${line}: ${message}`);
  if (lines.length < MAX_PROBLEMS) return lines;
  return [...lines, `${file}: Only a scenario's first ${MAX_PROBLEMS} failures are shown.`];
}
