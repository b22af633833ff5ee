import { expectation } from './complete-expectation.ts';
import { firstWord, options, orderName, orders, venues, type Completer } from './completer.ts';
import { BOUND_WORDS, FILL_WORDS, GOAL_WORDS, ROLE_WORDS, SHOWS_WORDS } from '../lesson-vocabulary.ts';
import { SIDE_WORDS, type Words } from '../vocabulary.ts';

const parties: Completer = (_, names) => [...orders(names), ...venues(names)];

function fill(words: Words, bound: keyof typeof BOUND_WORDS): Completer {
  return (after, names) => {
    const last = after.at(-1);
    if (last === undefined || last === bound) return [];
    if (last === 'at') return options({ [bound]: 'the worst price' });
    if (last === 'as') return options(ROLE_WORDS);
    return last === 'from' || last === 'to' ? parties(after, names) : options(words, after);
  };
}

const GOALS: Record<keyof typeof GOAL_WORDS, Completer> = {
  bought: fill(FILL_WORDS.buy, 'most'),
  sold: fill(FILL_WORDS.sell, 'least'),
  nothing: firstWord({ traded: 'the learner neither buys nor sells' }),
  keeps: firstWord({ place: 'no order of the learner’s loses its timestamp' }),
  resting: (after) =>
    options(after.length === 0 ? SIDE_WORDS : after.length === 4 ? { first: 'ahead of all others' } : {}),
  shows: ([first, bound, value, ...rest]) => {
    if (first !== 'at') return first === undefined ? options(SHOWS_WORDS) : [];
    if (bound === undefined) return options(BOUND_WORDS);
    const isSize = bound === 'most' && /^[\d,]+$/.test(value ?? '') && rest.length === 0;
    return isSize ? options({ shares: 'at any one time' }) : [];
  },
};

const goal: Completer = (after, names) => {
  const [word, ...rest] = after;
  if (word === undefined) return [...options(GOAL_WORDS), ...expectation(after, names)];
  return Object.hasOwn(GOALS, word)
    ? GOALS[word as keyof typeof GOALS](rest, names)
    : expectation(after, names);
};

function further(completer: Completer): Completer {
  return (after, names) => completer([], names).filter(({ text }) => !after.includes(text.toLowerCase()));
}

export const LESSON_COMPLETERS = new Map<string, Completer>(
  Object.entries({ point: further(parties), yours: further(orderName), if: expectation, goal }),
);
