import { describe, expect, it } from 'vitest';
import { BOTH_SIDES } from './testing/sides.ts';
import { tell } from './testing/story.ts';

const RANGE = ['quote 10.98 x 11.05', 'A: buy 500 @ 11.00 discretion 11.03', 'B: buy 100 @ 11.00'];
const IN_FLIGHT = ['latency 2ms', ...RANGE, 'S: sell 200 @ 11.03'];
const RACE = [...IN_FLIGHT, 'R: buy 150 @ 11.03 ioc'];

/** What is said of the last line of each scenario. */
const CASES: Record<string, [lines: string[], sentences: string[]]> = {
  'a range stays hidden': [
    RANGE.slice(0, 2),
    ['A posts a bid for 500 at 11.00. Its range up to 11.03 stays hidden.'],
  ],
  'a posting names who is ahead': [RANGE, ['B posts a bid for 100 at 11.00, behind A.']],
  'a Discretionary IOC': [
    [...RANGE, 'S: sell 200 @ 11.03'],
    [
      'S posts an offer for 200 at 11.03. That is the new best offer.',
      "S's 200 shares lie inside A's range, so 200 of A's shares go after them, priced at 11.03. The other 300 stay first in line at 11.00.",
      "A's Discretionary IOC buys 200 from S at 11.03. It filled completely, so A keeps its place with 300 at 11.00.",
    ],
  ],
  'one share': [
    [...RANGE, 'S: sell 1 @ 11.02 hidden'],
    [
      'S posts a hidden offer for 1 at 11.02.',
      "S's 1 share at 11.02 lies inside A's range, so 1 of A's shares goes after it, priced at 11.03. The other 499 stay first in line at 11.00.",
      "A's Discretionary IOC buys 1 from S at 11.02. It filled completely, so A keeps its place with 499 at 11.00.",
    ],
  ],
  'a trade at a better price': [
    ['S: sell 300 @ 11.01', 'B: buy 100 @ 11.03'],
    [
      'B arrives to buy 100 at 11.03.',
      'B buys 100 from S at 11.01, better than its own 11.03. S keeps its place with 200 left.',
    ],
  ],
  'a race': [
    RACE,
    [
      'R arrives to buy 150 at 11.03. As an IOC order, it will not rest.',
      "R buys 150 from S at 11.03, ahead of A's Discretionary IOC. S has 50 left.",
    ],
  ],
  'a re-entry that loses its place': [
    [...RACE, 'wait 2ms'],
    [
      "A's Discretionary IOC buys 50 from S at 11.03.",
      "A's Discretionary IOC got only 50 of 200, so 150 shares come back unfilled.",
      "A's 300 resting shares leave the book to merge with the 150 that came back. A gives up its timestamp.",
      'A re-enters with 450 at 11.00 and a new timestamp. It has lost its place, and now stands behind B.',
    ],
  ],
  'a cancel with shares in flight': [
    [...IN_FLIGHT, 'cancel A'],
    ["A's owner cancels its 300 shares. The 200 in flight can still trade."],
  ],
  'a range that would trade through': [
    ['quote 10.98 x 11.02', 'S: sell 200 @ 11.03', 'A: buy 500 @ 11.00 discretion 11.03'],
    [
      'A posts a bid for 500 at 11.00. Its range up to 11.03 stays hidden.',
      "A's range reaches S at 11.03, but that would trade through the away offer of 11.02.",
    ],
  ],
  'a peg follows a quote': [
    ['quote 10.98 x 11.05', 'C: buy 100 @ 10.97', 'P: buy 100 peg primary', 'quote 10.97 x 11.05'],
    [
      'The away market lowers its bid from 10.98 to 10.97. The NBBO stays 10.98 × 11.05.',
      'P is pegged to the away bid, so it moves from 10.98 to 10.97. It gets a new timestamp, behind C.',
    ],
  ],
  'a limit is not confused with a shown price': [
    ['quote 10.95 x 11.00', 'P: buy 100 @ 11.01 peg market', 'quote 10.95 x 11.01'],
    [
      'The away market raises its offer from 11.00 to 11.01. The NBBO is now 10.99 × 11.01.',
      'P is pegged to the offer, so it is now ranked at 11.01 and shown at 11.00. It gets a new timestamp.',
    ],
  ],
  'a peg is held': [
    ['quote 10.98 x 11.04', 'P: buy 100 peg midpoint', 'quote 10.98 x -'],
    [
      'The away market no longer has an offer. The NBBO now has only a bid, at 10.98.',
      'With no offer there is no midpoint, so P is held off the book. It is cancelled unless it gets a price within 1 second.',
    ],
  ],
  'a hold runs out': [
    ['P: buy 100 peg midpoint', 'wait 1s'],
    ["P's hold has run out with no peg price, so its 100 shares are cancelled."],
  ],
  'Trade Now': [
    ['quote 10.95 x 11.05', 'H: buy 300 @ 11.00 hidden trade-now', 'P: sell 100 @ 11.00 post-only'],
    [
      'P arrives to sell 100 at 11.00. As Post-Only, it takes only at a better price than that.',
      'P reaches H at 11.00, but a Post-Only order does not take at its own price.',
      'P posts an offer for 100 at 11.00. It locks H without taking.',
      "P locks H's hidden price, 11.00. H has Trade Now, so it takes at once.",
      'H buys 100 from P at 11.00, as the taker although it was resting. H keeps its place with 200 left.',
    ],
  ],
  'a hidden order behind a shown lock': [
    [
      'quote 10.95 x 11.05',
      'H: buy 300 @ 11.00 hidden',
      'P: sell 100 @ 11.00 post-only',
      'T: sell 100 @ 11.00 ioc',
    ],
    [
      'T arrives to sell 100 at 11.00. As an IOC order, it will not rest.',
      'T reaches H at 11.00, but H is already locked by a shown offer, so only a seller priced below 11.00 can take it.',
      'T is an IOC order and cannot rest, so its 100 shares are cancelled.',
    ],
  ],
  'a price kept back': [
    ['quote 10.95 x 11.00', 'C: buy 100 @ 11.02'],
    [
      'C posts a bid for 100, ranked at 11.00 and shown at 10.99. Showing its own price, 11.02, would lock or cross the away offer.',
    ],
  ],
  'a rejection': [
    ['A: buy 100 @ 11.00 discretion 10.99'],
    ["A is rejected. The range must end above the order's price, 11.00."],
  ],
};

describe.each(BOTH_SIDES)('narration, $side', ({ turn }) => {
  it.each(Object.entries(CASES))('%s', (_, [lines, sentences]) => {
    expect(tell(...lines.map(turn)).latest.map((beat) => beat.sentence)).toEqual(sentences.map(turn));
  });

  const reEntry = (...book: string[]) =>
    tell(
      ...['latency 2ms', 'quote 10.98 x 11.05', ...book, 'S: sell 200 @ 11.03', 'cancel S', 'wait 2ms'].map(
        turn,
      ),
    ).latest.at(-1);

  it('names as overtakers only those who stood behind, with reserve too', () => {
    const modified = (...book: string[]) => tell(...[...book, 'modify A size 900'].map(turn)).latest.at(-1);
    const [a, b, c] = ['A: buy 300 @ 11.00', 'B: buy 300 @ 11.00', 'C: buy 100 @ 11.00'];
    const refresh = 'S: sell 100 @ 11.00';
    expect(modified(b, a, c, 'buy 1 @ 11.00', 'buy 1 @ 11.00', 'buy 1 @ 11.00')?.sentence).toMatch(
      /lost its place, and now stands behind C, \w+ and 2 others\.$/,
    );
    // A's refresh had already put it behind B, and B's had put B behind A.
    expect(modified(`${a} show 100`, b, refresh)?.headline).toBe('A posts again as new');
    expect(modified(`${b} show 100`, a, refresh)?.sentence).toMatch(
      /lost its place, and now stands behind B\.$/,
    );
    // B's reserve is behind A, but B's shown shares were always ahead.
    expect(modified(`${a} hidden`, `${b} show 100`, `${c} hidden`)?.sentence).toMatch(
      /now stands behind C\.$/,
    );
  });

  it('says that a re-entry lost its place only when it did', () => {
    const ranged = 'A: buy 500 @ 11.00 discretion 11.03';
    expect(reEntry(ranged, 'B: buy 100 @ 11.00')?.headline).toBe('A re-enters and loses its place');
    expect(reEntry('B: buy 100 @ 11.00', ranged)?.sentence).toMatch(/timestamp\. It stands behind B\.$/);
    expect(reEntry(ranged, 'B: buy 100 @ 11.00 hidden')?.sentence).toMatch(/It is first in line there\.$/);
    expect(reEntry(`${ranged} hidden`, 'B: buy 100 @ 11.00')?.headline).toBe('A re-enters');
  });

  it('tells the market only of shown sizes and prints', () => {
    expect(
      tell(...[...RANGE, 'S: sell 200 @ 11.02 hidden'].map(turn)).latest.map((beat) => beat.publicSentence),
    ).toEqual([null, turn("A's bid at 11.00 drops to 300."), turn('200 shares trade at 11.02.')]);
  });
});

describe('citations', () => {
  it("give the venue's own rule number", () => {
    const generated = (venue: string) => tell(`venue ${venue}`, ...IN_FLIGHT).latest.at(-1);
    expect(generated('psx')).toMatchObject({
      headline: 'A generates a Discretionary IOC',
      rule: 'DISC-3',
      standing: 'filed',
      citation: 'PSX Rule 3301B(g)',
    });
    expect(generated('nasdaq')?.citation).toBe('Nasdaq Rule 4703(g)');
  });

  it('do not lend the Discretion rule to a plain order', () => {
    const { latest } = tell('quote 10.98 x 11.02', 'S: sell 200 @ 11.03', 'T: buy 100 @ 11.03 ioc');
    expect(latest.find((beat) => beat.rule === 'MATCH-2')).toMatchObject({
      standing: 'modelled',
      citation: null,
    });
  });
});
