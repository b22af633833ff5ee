import type { Ruling } from '../engine/rules.ts';
import type { Ask } from './asks.ts';
import type { Dice } from './dice.ts';

/** A mistaken belief, the answer that it leads to here, and what is so instead. */
export type Misconception = readonly [name: string, answer: string, because: string];

/** A scenario line. Orders and quotes are put into words for the learner; other lines bring their own. */
export type Line = string | { readonly line: string; readonly words: string };

/** A market and a question about it. It does not know the answer: only the engine does. */
export interface Situation {
  readonly given: readonly Line[];
  readonly next: readonly Line[];
  readonly ask: Ask;
  /** The clause at stake. */
  readonly ruling: Ruling;
  /** The same in words that hold however the dice fell. */
  readonly principle: string;
  /** The likeliest first. One that happens to give the right answer is left out. */
  readonly misconceptions: readonly Misconception[];
}

export type Situations = Readonly<Record<string, (dice: Dice) => Situation>>;
