import type { Problem } from '../../scenario/problem.ts';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Where in the whole text a problem lies. */
export function spanOf(text: string, { line, column, length }: Problem): Span {
  const before = text.split('\n').slice(0, line - 1);
  const from = before.reduce((sum, each) => sum + each.length + 1, column - 1);
  return { from, to: from + length };
}

/** Puts a word in place of a span, with one space after it, and gives the cursor's new place. */
export function insertWord(text: string, { from, to }: Span, word: string): { text: string; cursor: number } {
  const head = `${text.slice(0, from)}${word} `;
  return { text: head + text.slice(to).replace(/^ /, ''), cursor: head.length };
}

/** The lines that were run, walked like a shell's history. What was being typed waits at its end. */
export class History {
  readonly #lines: string[] = [];
  #at = 0;
  #draft = '';

  add(line: string): void {
    if (this.#lines.at(-1) !== line) this.#lines.push(line);
    this.#at = this.#lines.length;
  }

  /** Null at either end. */
  move(by: 1 | -1, current: string): string | null {
    const to = this.#at + by;
    if (to < 0 || to > this.#lines.length) return null;
    if (this.#at === this.#lines.length) this.#draft = current;
    this.#at = to;
    return this.#lines[to] ?? this.#draft;
  }
}
