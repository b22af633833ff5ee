// The words of a lesson, each with the help that completion shows beside it.

export const LESSON_WORDS = {
  lesson: 'start a lesson: lesson TITLE',
  about: 'what the lesson teaches, in a sentence',
  say: 'a step: its text is shown while the commands under it play',
  ask: 'a step: a question, whose commands play once it is answered',
  challenge: 'a step: a task for the learner',
  point: 'the orders that the step speaks of: point A B',
  right: 'the true choice',
  wrong: 'a false choice',
  if: 'what the choice claims: if no trade',
  because: 'why the choice is right or wrong, or why the solution works',
  yours: 'give the learner an order of the set-up: yours A',
  then: 'the market’s move after the learner’s',
  goal: 'an outcome to reach: goal bought 100 at most 11.02',
  hint: 'help, shown on request',
  solution: 'a command that meets the goals',
} as const;

export type LessonWord = keyof typeof LESSON_WORDS;

export function isLessonWord(word: string): word is LessonWord {
  return Object.hasOwn(LESSON_WORDS, word);
}

export const GOAL_WORDS = {
  bought: 'goal bought 200 at most 11.03',
  sold: 'goal sold 200 at least 11.00',
  nothing: 'goal nothing traded',
  resting: 'goal resting buy 300 @ 11.00',
  shows: 'goal shows nothing, or shows at most 11.00',
  keeps: 'goal keeps place',
} as const;

export const FILL_WORDS = {
  buy: { at: 'at most 11.03', as: 'as maker, or as taker', from: 'the order or away venue that sold' },
  sell: { at: 'at least 11.00', as: 'as maker, or as taker', to: 'the order or away venue that bought' },
} as const;

export const ROLE_WORDS = {
  maker: 'the learner’s order was taken',
  taker: 'the learner’s order took',
} as const;

export const SHOWS_WORDS = { nothing: 'no share is ever shown', at: 'at most, or at least' } as const;

export const BOUND_WORDS = {
  most: 'a bid’s price, or a number of shares',
  least: 'an offer’s price',
} as const;
