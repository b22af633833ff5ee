// A lesson as its player needs it. Markets are scenario text, which a timeline opens as it would any file.

interface StepBase {
  readonly line: number;
  readonly text: string;
  /** The orders that it speaks of. */
  readonly points: readonly string[];
  /** Which of the lesson's markets it is in, from 0, and that market's own title. */
  readonly market: number;
  readonly marketTitle: string | null;
  /** The market as the step opens: settings and commands, with no teaching lines or expectations. */
  readonly before: string;
  /** The commands that the step plays. In a challenge, those that follow the learner's. */
  readonly lines: string;
}

export interface SayStep extends StepBase {
  readonly kind: 'say';
}

export interface Choice {
  readonly text: string;
  readonly right: boolean;
  readonly because: string | null;
}

export interface AskStep extends StepBase {
  readonly kind: 'ask';
  readonly choices: readonly Choice[];
}

export interface ChallengeStep extends StepBase {
  readonly kind: 'challenge';
  /** Orders of the set-up that belong to the learner. */
  readonly yours: readonly string[];
  /** Each in plain words: "Buy 100 shares at 11.02 or less." */
  readonly goals: readonly string[];
  readonly hints: readonly string[];
  /** Commands that meet the goals. */
  readonly solution: string;
  readonly because: string | null;
}

export type Step = SayStep | AskStep | ChallengeStep;

export interface Lesson {
  readonly title: string;
  readonly about: string | null;
  readonly steps: readonly Step[];
}

export interface Verdict {
  readonly passed: boolean;
  /** Why the attempt does not count, such as cancelling someone else's order. */
  readonly foul: string | null;
  /** In the order of the step's goals. `happened` is a sentence: "You bought 60 shares." */
  readonly goals: readonly { readonly met: boolean; readonly happened: string }[];
  /** The step's `lines` to play after the attempt: an order whose name the learner has taken has another here. */
  readonly lines: string;
}
