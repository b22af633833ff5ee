import type { Side } from '../engine/side.ts';
import type { Explanation } from '../explain/narration.ts';
import type { TopicId } from './topics.ts';

/** One line of the scenario, in words. */
export interface Fact {
  /** The order that it is about, if any. */
  readonly order: { readonly name: string; readonly side: Side } | null;
  readonly words: string;
}

export interface Choice {
  readonly label: string;
  /** The name of the mistake that leads here; null for the right answer. */
  readonly misconception: string | null;
  readonly because: string;
}

export interface Question {
  /** From 1. */
  readonly number: number;
  readonly topic: TopicId;
  readonly situation: string;
  /** What has happened, oldest first, and what happens next. */
  readonly given: readonly Fact[];
  readonly next: readonly Fact[];
  readonly prompt: string;
  readonly choices: readonly Choice[];
  /** The index of the right choice. */
  readonly right: number;
  /** The rule at stake. */
  readonly ruling: Explanation;
  /** The whole scenario, and the beat at which the question is put. */
  readonly text: string;
  readonly askedAt: number;
}
