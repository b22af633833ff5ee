import type { TypedPrice } from '../engine/price.ts';
import type { Side } from '../engine/side.ts';
import type { Expectation, StatementBody } from './statements.ts';

export interface TradedGoal {
  readonly kind: 'traded';
  readonly side: Side;
  readonly size: number;
  /** The worst price that a fill may have. */
  readonly limit?: TypedPrice;
  readonly role?: 'maker' | 'taker';
  readonly contra?: string;
}

export interface RestsGoal {
  readonly kind: 'rests';
  readonly side: Side;
  readonly size: number;
  readonly price: TypedPrice;
  readonly first: boolean;
}

/** An outcome of a challenge. All but the last speak of the learner's orders together. */
export type Goal =
  | TradedGoal
  | RestsGoal
  | { readonly kind: 'nothing-traded' }
  | { readonly kind: 'shows-price'; readonly side: Side; readonly limit: TypedPrice }
  /** `shows nothing` is a size of 0. */
  | { readonly kind: 'shows-size'; readonly size: number }
  | { readonly kind: 'keeps-place' }
  | { readonly kind: 'outcome'; readonly expectation: Expectation };

export type StepWord = 'say' | 'ask' | 'challenge';
export type TextWord = StepWord | 'about' | 'right' | 'wrong' | 'because' | 'hint';

export type TeachingBody =
  | { readonly kind: TextWord; readonly text: string }
  | { readonly kind: 'point' | 'yours'; readonly names: readonly string[] }
  | { readonly kind: 'if'; readonly expectation: Expectation }
  | { readonly kind: 'goal'; readonly goal: Goal }
  | { readonly kind: 'then' | 'solution'; readonly statement: StatementBody };

/** A line that only a lesson has. None of them changes the market. */
export type Teaching = TeachingBody & { readonly line: number; readonly comment?: string };

export function isStepWord(word: string): word is StepWord {
  return word === 'say' || word === 'ask' || word === 'challenge';
}
