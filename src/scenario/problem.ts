/** A line that cannot be read. Line and column count from 1. */
export interface Problem {
  readonly line: number;
  readonly column: number;
  /** How many characters are at fault. */
  readonly length: number;
  /** The cause, with the nearest known word where there is one. */
  readonly message: string;
}
