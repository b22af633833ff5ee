import { describe, expect, it } from 'vitest';
import { BOTH_SIDES } from './testing/sides.ts';
import { tell } from './testing/story.ts';

const RANGE = 'A: buy 500 @ 11.00 discretion 11.03';

describe.each(BOTH_SIDES)('routing, reserve and the earlier editions, $side', ({ turn }) => {
  const story = (...lines) => tell(...lines.map(turn));
  const says = (told, sentence) => expect(told.map((each) => each.sentence)).toContain(turn(sentence));

  it('tells why a routed IOC is larger than the quote, and what it found', () => {
    const { latest, forecast } = story('quote ARCA 10.98 x 11.02 hidden 200 x 200', `${RANGE} route passive`);
    says(
      latest,
      "A reaches ARCA's offer, so an IOC for 500 at 11.02 goes there. That is more than the 100 quoted, in case hidden shares stand behind them.",
    );
    says(latest, "A's routed IOC buys 300 at 11.02 on ARCA. It found 200 hidden behind the 100 quoted.");
    says(forecast, 'Would route away and take 300 from ARCA at 11.02.');
  });

  it('tells that a reactive order loses its place, and why a passive one stays', () => {
    const routed = story(
      'quote ARCA 10.98 x 11.05',
      `${RANGE} route reactive`,
      'P: buy 100 @ 11.00 discretion 11.03 route passive',
      'quote ARCA 10.98 x 11.02',
    );
    says(
      routed.latest,
      'A has nothing more within reach, so it posts 400 at 11.00 with a new timestamp. It has lost its place, and now stands behind P.',
    );
    const passive = story('quote ARCA 10.98 x 11.05', `${RANGE} route passive`, 'quote ARCA 10.98 x 11.02');
    says(passive.why('A'), "ARCA's offer at 11.02 is within reach, but A does not route once it has posted.");
  });

  it('tells that the whole order went before October 2021', () => {
    const { latest } = story('rules 2021-07', RANGE, 'B: buy 100 @ 11.00', 'S: sell 200 @ 11.03');
    says(
      latest,
      'Now that its IOC is back, A posts 300 at 11.00 with a new timestamp. It has lost its place, and now stands behind B.',
    );
  });

  it('does not call a peg that stands at its limit pegged', () => {
    const { latest } = story('rules 2021-06', 'A: buy 100 @ 11.00 peg primary hidden');
    says(
      latest,
      'A posts a hidden bid for 100 at 11.00. It has no peg price, so it stands at its limit until it has one.',
    );
  });

  it('tells why a reserve refreshes', () => {
    const { latest } = story('A: buy 1000 @ 11.00 show 200', 'S: sell 150 @ 11.00');
    says(
      latest,
      'A was showing fewer than 100, so it shows 200 more from its reserve. The new part has a new timestamp, and joins the back of the line.',
    );
  });
});
