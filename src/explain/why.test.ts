import { describe, expect, it } from 'vitest';
import { BOTH_SIDES } from './testing/sides.ts';
import { tell } from './testing/story.ts';

const CASES: Record<string, [lines: string[], sentence: string]> = {
  'out of reach': [
    ['A: buy 100 @ 11.00', 'S: sell 100 @ 11.04'],
    'No seller rests at 11.00 or below. The nearest is S at 11.04.',
  ],
  'out of range': [
    ['A: buy 100 @ 11.00 discretion 11.03', 'S: sell 100 @ 11.04'],
    "No seller rests inside A's range, up to 11.03. The nearest is S at 11.04.",
  ],
  'in flight': [
    ['latency 2ms', 'A: buy 100 @ 11.00 discretion 11.03', 'S: sell 100 @ 11.03'],
    "A's Discretionary IOC is in flight with 100 shares, and lands in 2 ms.",
  ],
  held: [
    ['quote 10.98 x -', 'A: buy 100 peg midpoint', 'wait 400ms'],
    'A has no peg price, so it is held off the book. It is cancelled unless it gets one within 600 ms.',
  ],
  filled: [['A: buy 100 @ 11.00', 'S: sell 100 @ 11.00'], 'A is filled: it traded 100 shares.'],
  'partly cancelled': [
    ['S: sell 40 @ 11.00', 'A: buy 100 @ 11.00 ioc'],
    'A traded 40, and the rest was cancelled: an IOC order cannot rest.',
  ],
};

describe.each(BOTH_SIDES)('why, $side', ({ turn }) => {
  it.each(Object.entries(CASES))('%s', (_, [lines, sentence]) => {
    const answers = tell(...['quote 10.98 x 11.05', ...lines].map(turn)).why('A');
    expect(answers.map((answer) => answer.sentence)).toContain(turn(sentence));
  });
});
