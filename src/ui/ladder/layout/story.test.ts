import { describe, expect, it } from 'vitest';
import { price } from '../../../engine/price.ts';
import { BOTH_SIDES, EXAMPLE } from '../../../timeline/testing/timelines.ts';
import { lastStage, notesOn, pieceIn, RACE, stageAt } from '../testing/stages.ts';
import { orderKey, shownKey } from './token.ts';

const QUOTE = 'quote 10.98 x 11.05\n';
/** A's refresh has put it behind B. */
const REFRESHED = `${QUOTE}A: buy 300 @ 11.00 show 100\nB: buy 300 @ 11.00\nS: sell 100 @ 11.00\n`;

describe.each(BOTH_SIDES)('the still picture for a %s', (_, turn) => {
  it.each([
    [EXAMPLE, 'ioc-generated', ['Discretionary IOC', '300 stay in line']],
    [EXAMPLE, 'trade', ['taker', 'maker, filled', '200 @ 11.03', 'kept its place']],
    [RACE, 'ioc-returned', ['150 unfilled, come back']],
    [RACE, 'lifted', ['leaves the book, 300 + 150 unfilled']],
    [RACE, 'posted', ['was 1st, now 2nd, new timestamp']],
    [RACE.replace('B: buy 100 @ 11.00', 'B: buy 100 @ 11.00 hidden'), 'posted', ['still 1st, new timestamp']],
    [
      `${QUOTE}H: buy 300 @ 11.01 hidden trade-now\nP: sell 200 @ 11.01 post-only`,
      'trade',
      ['taker, keeps its place', 'maker, filled', '200 @ 11.01'],
    ],
    [`${REFRESHED}modify A size 900`, 'posted', ['still 2nd, new timestamp']],
    [`${QUOTE}A: buy 100 @ 11.00\ncancel A`, 'cancelled', ['cancelled: by its owner']],
    [`${QUOTE}A: buy 0 @ 11.00`, 'rejected', ['rejected: invalid']],
    [`${QUOTE}A: buy 200 @ 11.00\nmodify A size 100`, 'modified', ['smaller, kept its place']],
  ] as const)('explains beat %#', (text, kind, notes) => {
    expect(notesOn(stageAt(turn(text), kind))).toEqual(notes.map(turn));
  });

  it('draws an order that is all in flight where it stood, ahead of a later refresh', () => {
    const book = 'B: buy 300 @ 11.00 show 100\nA: buy 200 @ 11.00 discretion 11.03\nT: sell 100 @ 11.00';
    const { tokens } = lastStage(turn(`${QUOTE}${book}\nlatency 2ms\nS: sell 200 @ 11.03`)).cast;
    const queue = tokens.filter((token) => token.inLine && token.price === price(turn('11.00')));
    expect(queue.map((token) => token.name)).toEqual(['A', 'B', 'B']);
  });

  it('leaves a ghost that stands for no order', () => {
    expect(pieceIn(lastStage(turn(EXAMPLE)), orderKey('S'))).toMatchObject({ look: 'ghost', main: false });
  });

  it('stops saying that a filled order has shares in flight', () => {
    const stage = lastStage(turn(EXAMPLE.replace('buy 500', 'buy 200')));
    expect(pieceIn(stage, orderKey('A')).tags).toEqual(['FILLED']);
  });

  it('ranks a dashed chip at one price and shows a solid one at another', () => {
    const stage = lastStage(turn(`${QUOTE}A: buy 100 @ 11.07`));
    expect(pieceIn(stage, orderKey('A'))).toMatchObject({
      look: 'hidden',
      main: true,
      price: price(turn('11.05')),
    });
    expect(pieceIn(stage, shownKey('A'))).toMatchObject({
      look: 'shown',
      main: false,
      price: price(turn('11.04')),
    });
  });

  it('greys only the part of a range beyond the away quote', () => {
    const greyRows = (end: string) => {
      const { scene, geometry } = lastStage(turn(`${QUOTE}A: buy 100 @ 11.00 discretion ${end}`));
      return Math.abs(scene.bands[0]!.endY - scene.bands[0]!.greyY) / geometry.rowHeight;
    };
    expect(greyRows('11.05')).toBe(0);
    expect(greyRows('11.07')).toBeCloseTo(2);
  });

  it('counts down a held peg in the tray', () => {
    const stage = lastStage(turn('quote - x 11.05\nP: buy 100 peg primary\nwait 400ms'));
    expect(pieceIn(stage, orderKey('P'))).toMatchObject({
      price: null,
      tags: ['600ms left'],
      countdown: 0.6,
    });
  });

  it('marks a selected peg’s limit and collar', () => {
    const { bounds } = lastStage(turn(`${QUOTE}P: buy 100 @ 11.01 peg primary`), { selected: 'P' });
    expect(bounds.map(({ label }) => label)).toEqual([
      turn('limit 11.01'),
      expect.stringMatching(/^collar /),
    ]);
  });
});
