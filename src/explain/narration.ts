import type { Ruling } from '../engine/rules.ts';

/** One plain sentence, with the rule behind it. */
export interface Explanation extends Ruling {
  readonly sentence: string;
  /** Such as `PSX Rule 3301B(g)`; null where no rule of the exchange covers it. */
  readonly citation: string | null;
}

/** What is said of one beat. */
export interface Narration extends Explanation {
  /** A few words, large enough for a room: `A generates a Discretionary IOC`. */
  readonly headline: string;
}
