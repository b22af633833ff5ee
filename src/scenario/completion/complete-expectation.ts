import { firstWord, isValue, options, orderName, orders, venues, type Completer } from './completer.ts';
import {
  EXPECT_WORDS,
  IOC_WORDS,
  NONE_WORDS,
  REASON_WORDS,
  RESTING_WORDS,
  SIDE_WORDS,
  STATUS_WORDS,
} from '../vocabulary.ts';

const resting: Completer = (after) => {
  const last = after.at(-1);
  if (last === 'no') return options({ range: 'it has no range' });
  if (after.length < 3 || (!isValue(last) && last !== 'hidden' && after.at(-2) !== 'no')) return [];
  return options(RESTING_WORDS, [
    ...(after.includes('shown') || after.includes('hidden') ? ['shown', 'hidden'] : []),
    ...(after.includes('range') ? ['range', 'no'] : []),
  ]);
};

export const expectation: Completer = ([subject, ...rest], names) => {
  const last = rest.at(-1);
  switch (subject) {
    case undefined:
      return [...options(EXPECT_WORDS), ...orders(names)];
    case 'no':
      return firstWord(NONE_WORDS)(rest, names);
    case 'nbbo':
      return [];
    case 'queue':
      return rest.length < 2 ? firstWord(SIDE_WORDS)(rest, names) : orders(names);
    case 'trade':
      if (rest.length < 2 || last === 'taker') return [...orders(names), ...venues(names)];
      return rest.length === 5 ? options({ taker: 'which of the two took' }) : [];
    case 'ioc':
      if (rest.length < 4) return orderName(rest, names);
      return last === 'to' ? venues(names) : options(IOC_WORDS, rest);
    default:
      if (rest[0] === 'resting') return resting(rest.slice(1), names);
      if (rest.length === 1 && (last === 'cancelled' || last === 'rejected')) return options(REASON_WORDS);
      return firstWord(STATUS_WORDS)(rest, names);
  }
};
