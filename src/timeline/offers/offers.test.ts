import { describe, expect, it } from 'vitest';
import { checkScenario } from '../../scenario/check.ts';
import { readBook } from '../../scenario/reading/read.ts';
import { BOTH_SIDES, EXAMPLE, linesOf, offersOf, opened, playOut, queueOf } from '../testing/timelines.ts';
import type { Offer } from '../snapshot.ts';
import type { Timeline } from '../timeline.ts';

function take(timeline: Timeline, ...offers: Offer['id'][]) {
  for (const offer of offers) {
    expect(offersOf(timeline.snapshot())).toContain(offer);
    timeline.accept(offer);
    playOut(timeline);
  }
  return timeline.snapshot();
}

describe.each(BOTH_SIDES)('racing a %s order', (side, sided) => {
  it('is offered from the Discretionary IOC to the end of its command', () => {
    const timeline = opened(sided(`${EXAMPLE}\nwait 1s`));
    expect([3, 4, 5, 6].map((beat) => offersOf(timeline.seek(beat)))).toEqual([
      [],
      ['race', 'land'],
      ['race'],
      [],
    ]);
  });

  it('only plays on when there is no flight time', () => {
    const { snapshot } = opened(sided(EXAMPLE), 4).accept('land');
    expect(snapshot).toMatchObject({ position: 5, length: 5, canUndo: false });
  });

  it('costs the order its place, in ordinary lines and one undo step each', () => {
    const timeline = opened(sided(`${EXAMPLE}\nexpect S filled`), 4);
    const raced = take(timeline, 'race');
    expect(raced.book.iocs).toMatchObject([{ order: 'A', size: 200 }]);
    expect(queueOf(raced, side)).toEqual(['A 300', 'B 100']);
    expect(raced.offers[0]?.label).toBe(sided('Send a rival: buy 150 at 11.03'));
    expect(offersOf(take(timeline, 'compete'))).toEqual(['land']);

    const landed = take(timeline, 'land');
    expect(queueOf(landed, side)).toEqual(['B 100', 'A 450']);
    expect(landed).toMatchObject({ book: { latency: 0 }, beat: { lead: { cause: 're-entry' } } });
    expect(opened(timeline.text()).snapshot().book).toEqual(landed.book);
    expect(checkScenario(readBook(timeline.text()).scenarios[0]!)).toEqual([]);

    timeline.undo();
    timeline.undo();
    expect(timeline.undo()).toMatchObject({ position: 4, length: 5 });
  });

  it('keeps its place with no rival', () => {
    expect(queueOf(take(opened(sided(EXAMPLE)), 'race', 'land'), side)).toEqual(['A 300', 'B 100']);
  });

  it('keeps the neighbour after a step back', () => {
    const timeline = opened(sided(EXAMPLE));
    take(timeline, 'race');
    timeline.step(-1);
    expect(queueOf(take(timeline, 'compete', 'land'), side)).toEqual(['B 100', 'A 450']);
  });

  it("leaves the user's own flight time and neighbour alone", () => {
    const timeline = opened(sided(`latency 5ms\n${EXAMPLE}\nN: buy 200 @ 11.00`));
    const landed = take(timeline, 'compete', 'land');
    expect(queueOf(landed, side)).toEqual(['N 200', 'A 450']);
    expect(landed.book.latency).toBe(5000);
  });

  it('keeps the rest of a scenario that lands the IOC itself', () => {
    const timeline = opened(sided(`latency 5ms\n${EXAMPLE}\nwait 5ms\ncancel A`), 5);
    take(timeline, 'land');
    expect(linesOf(timeline).at(-1)).toBe('cancel A');
  });

  it.each([
    ['a hidden order', 'S: sell 200 @ 11.02 hidden', 50],
    ['a midpoint peg', 'S: sell 200 peg midpoint', 50],
    ['a larger order', 'S: sell 900 @ 11.03', 100],
    ['a minimum', 'S: sell 200 @ 11.02 hidden min 100', 50],
    ['a high minimum', 'S: sell 200 @ 11.02 hidden min 180', 20],
    ['all or none', 'S: sell 200 @ 11.02 hidden min 200', 0],
    ['one share', 'S: sell 1 @ 11.03', 0],
    ['a locked order', 'S: sell 200 @ 11.02 hidden\nL: buy 100 @ 11.02 post-only', 50],
  ])('finds a rival for %s', (_, targets, filled) => {
    const timeline = opened(sided(`quote 11.00 x 11.05\n${targets}\nA: buy 500 @ 11.00 discretion 11.03`));
    const landed = take(timeline, 'race', 'compete', 'land');
    expect(landed.book.orders.A?.filled).toBe(filled);
    expect(landed.beat?.lead).toMatchObject({ kind: 'posted', cause: 're-entry' });
  });
});

describe.each(BOTH_SIDES)('a held %s peg', (side, sided) => {
  it.each([
    ['its side was pulled', 'quote 11.00 x 11.05\nP: buy 100 peg primary\nquote - x 11.05'],
    ['there never was a quote', 'P: buy 100 peg market passive 0.02'],
    ['there was only one side', 'quote 11.00 x -\nP: buy 100 peg midpoint'],
    ['two venues cross', 'quote 11.00 x 11.05\nP: buy 100 peg midpoint\nquote ARCA 11.06 x 11.08'],
    ['the quote crosses this book', 'sell 100 @ 11.02\nquote 11.04 x 11.08\nP: buy 100 peg midpoint'],
  ])('gets a price again when %s', (_, text) => {
    const timeline = opened(sided(text));
    expect(offersOf(timeline.snapshot())).toEqual(['restore-quote', 'run-out']);
    expect(queueOf(take(timeline, 'restore-quote'), side)).toEqual(['P 100']);
  });

  it('gets back the very quote that it lost', () => {
    const timeline = opened(sided('quote ARCA 11.00 x 11.07\nP: buy 100 peg primary\nquote ARCA - x 11.07'));
    take(timeline, 'restore-quote');
    expect(linesOf(timeline).at(-1)).toBe(sided('quote ARCA 11.00 x 11.07'));
  });

  it('runs out after what is left of its hold', () => {
    const timeline = opened(sided('P: buy 100 peg primary\nwait 300ms'));
    expect(take(timeline, 'run-out').book.orders.P?.reason).toBe('hold-expired');
    expect(linesOf(timeline).at(-1)).toBe('wait 700ms');
  });
});
