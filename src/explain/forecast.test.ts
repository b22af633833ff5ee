import { describe, expect, it } from 'vitest';
import { BOTH_SIDES } from './testing/sides.ts';
import { tell } from './testing/story.ts';

const BOOK = ['quote 10.98 x 11.05', 'A: buy 500 @ 11.00 discretion 11.03'];

const CASES: Record<string, [lines: string[], sentences: string[]]> = {
  'a posting': [['T: buy 100 @ 11.00'], ['Would post 100 at 11.00, behind A.']],
  'a race': [
    ['latency 2ms', 'S: sell 200 @ 11.03', 'T: buy 150 @ 11.03 ioc'],
    ["Would take 150 from S at 11.03, ahead of A's Discretionary IOC."],
  ],
  'what it sets off': [
    ['T: sell 200 @ 11.03'],
    ['Would post 200 at 11.03.', "A's Discretionary IOC would take 200 from this order at 11.03."],
  ],
  'several fills': [
    ['B: buy 100 @ 10.99', 'T: sell 700 @ 10.99 ioc'],
    ['Would take 600 from A and B at 11.00 to 10.99.', 'The other 100 would be cancelled as IOC.'],
  ],
  'a hold': [
    ['quote 10.98 x -', 'T: buy 100 peg midpoint'],
    ['Would be held for at most 1 second, with no peg price.'],
  ],
  'a rejection': [
    ['T: buy 100 @ 11.00 post-only trade-now'],
    ['Would be rejected. A Post-Only order cannot have Trade Now.'],
  ],
  'a minimum in the way': [
    ['T: sell 600 @ 11.00 hidden min 600 ioc'],
    [
      'Would not take A: this order needs at least 600 at once and can get only 500.',
      'Would be cancelled as IOC.',
    ],
  ],
};

describe.each(BOTH_SIDES)('forecast, $side', ({ turn }) => {
  it.each(Object.entries(CASES))('%s', (_, [lines, sentences]) => {
    expect(tell(...[...BOOK, ...lines].map(turn)).forecast.map((line) => line.sentence)).toEqual(
      sentences.map(turn),
    );
  });
});
