import { describe, expect, it } from 'vitest';
import { HOUR, SECOND } from '../../engine/clock.ts';
import { EDITIONS, type Command, type OrderSpec } from '../../engine/commands.ts';
import { DOLLAR, MAX_PRICE, MAX_SIZE, MIN_PRICE, type Price } from '../../engine/price.ts';
import { SIDES, type Side } from '../../engine/side.ts';
import { KNOB_WORDS, KNOBS, tuningOf, type Tuning } from './presets.ts';
import { ahead, priceAt, rungOf } from './rungs.ts';
import { ALL_PRESETS, follow, run, started, survey } from './testing/survey.ts';

describe.each(ALL_PRESETS)('a %s market', (preset) => {
  const tuning = tuningOf({ preset });

  it.each([1, 2, 3])('opens into a two-sided book, with seed %i', (seed) => {
    const market = started({ preset, seed }, tuning.venues + 2);
    expect(market.openOrders().map((name) => market.order(name)!.side)).toEqual(['buy', 'sell']);
    run(market, 30);
    expect(market.openOrders().length).toBeGreaterThanOrEqual(tuning.depth);
    expect(market.nbbo().buy! / DOLLAR).toBeCloseTo(tuning.price, 0);
  });

  it('stays legible and orderly, and shows each rule every few hundred commands', () => {
    const seen = survey(started({ preset, seed: 7 }, 10), 6000);
    expect(seen).toMatchObject({ refused: 0, lockedOrCrossed: 0 });
    expect(seen.oneSided + seen.idleTakers).toBeLessThan(10);
    expect(seen.mostOrders).toBeLessThanOrEqual(2 * tuning.depth + 13);
    expect(seen.meanOrders).toBeGreaterThan(1.5 * tuning.depth);
    expect(seen.meanWidth).toBeGreaterThan(tuning.spread / 2);
    expect(seen.meanWidth).toBeLessThan(tuning.spread + 1);
    expect(6000 / seen.ioc).toBeLessThan(150);
    expect(6000 / seen.tradeNow).toBeLessThan(500);
    if (tuning.latency > 0) expect(6000 / seen.reEntry).toBeLessThan(400);
  });

  describe.each(SIDES)('a user’s %s', (side) => {
    const size = tuning.price < 1 ? 5000 : 1000;

    /** The mean fate of an order sent at each of 20 moments, given its side of the NBBO. */
    function fate(terms: (best: number) => Partial<OrderSpec>, commands: number) {
      const market = started({ preset, seed: 11 });
      const mean = { filled: 0, moves: 0 };
      for (let trial = 0; trial < 20; trial++) {
        run(market, 100);
        const best = rungOf(market.nbbo()[side]!);
        const { filled, moves } = follow(
          market,
          { side, size, type: 'price-to-comply', ...terms(best) },
          commands,
        );
        mean.filled += filled / size / 20;
        mean.moves += moves / 20;
      }
      return mean;
    }

    it.each(['midpoint', 'primary'] as const)('%s peg is moved and filled', (to) => {
      const { filled, moves } = fate(() => ({ peg: { to } }), 300);
      expect(filled).toBeGreaterThan(0.5);
      expect(moves).toBeGreaterThan(1);
    });

    it('gains fills from Discretion', () => {
      const end = (best: number): Price => priceAt(ahead(side, best, tuning.spread - 1));
      const plain = fate((best) => ({ limit: priceAt(best) }), 100);
      const ranged = fate(
        (best) => ({ limit: priceAt(best), discretion: { kind: 'fixed', end: end(best) } }),
        100,
      );
      expect(ranged.filled).toBeGreaterThan(plain.filled + 0.1);
    });
  });
});

describe('the knobs', () => {
  const tuned = (tuning: Partial<Tuning>) => started({ preset: 'calm', seed: 5, tuning }, 10);
  const ends = KNOB_WORDS.flatMap((knob) => [{ [knob]: KNOBS[knob].min }, { [knob]: KNOBS[knob].max }]);
  const all = (end: 'min' | 'max') => Object.fromEntries(KNOB_WORDS.map((knob) => [knob, KNOBS[knob][end]]));

  it.each<Partial<Tuning>>([...ends, all('min'), all('max'), { price: 1 }, { price: 0.9999 }])(
    'give a working market at %j',
    (tuning) => {
      const seen = survey(tuned(tuning), 1500);
      expect(seen.refused).toBe(0);
      expect(seen.trades).toBeGreaterThan(50);
      expect(seen.lockedOrCrossed + seen.oneSided).toBeLessThan(15);
      expect(seen.mostOrders).toBeLessThan(125);
    },
  );

  it('do what they say', () => {
    expect(survey(tuned({ spread: 10 }), 1000).meanWidth).toBeGreaterThan(7);
    expect(survey(tuned({ depth: 30 }), 1000).meanOrders).toBeGreaterThan(45);
    const quotes = run(tuned({ venues: 5 }), 500).flatMap((event) =>
      event.kind === 'quote' ? event.quote.venue : [],
    );
    expect(new Set(quotes).size).toBe(5);

    const busy = tuned({ rate: 100 });
    busy.apply({ kind: 'wait', duration: 20 * SECOND });
    expect(busy.feedStatus!.sent / 2000).toBeCloseTo(1, 0.6);

    const travel = (volatility: number): number => {
      const market = tuned({ volatility });
      const bids = Array.from({ length: 20 }, () => (run(market, 200), rungOf(market.nbbo().buy!)));
      return Math.max(...bids) - Math.min(...bids);
    };
    expect(travel(0)).toBeLessThan(4);
    expect(travel(30)).toBeGreaterThan(20);
  });
});

describe('it copes', () => {
  it.each(EDITIONS)('with the %s rules', (edition) => {
    const seen = survey(started({ preset: 'fast', seed: 2 }, 10, { edition }), 3000);
    expect(seen.refused).toBe(0);
    expect(seen.ioc).toBeGreaterThan(20);
    expect(seen.tradeNow).toBeGreaterThan(2);
  });

  const order = (side: Side, terms: Partial<OrderSpec>): Command => ({
    kind: 'order',
    spec: { name: 'A', side, size: MAX_SIZE, type: 'price-to-comply', ...terms },
  });
  const upsets = SIDES.flatMap((side): [string, Command][] => {
    const extreme = side === 'buy' ? MAX_PRICE : MIN_PRICE;
    const quote = { venue: 'AWAY', buy: null, sell: null, [side]: { price: extreme, size: 2000, hidden: 0 } };
    return [
      [`a huge ${side} at any price`, order(side, { limit: extreme })],
      [`a huge hidden ${side}`, order(side, { limit: extreme, type: 'non-displayed', tradeNow: true })],
      [`a huge ${side} that routes`, order(side, { limit: extreme, route: 'reactive' })],
      [`a huge ${side} market peg`, order(side, { peg: { to: 'market' } })],
      [
        `an all-or-none ${side}`,
        order(side, { limit: extreme, type: 'non-displayed', minimum: { size: MAX_SIZE, each: false } }),
      ],
      [`a crossing away quote to ${side}`, { kind: 'quote', quote }],
    ];
  });

  it.each<[string, Command]>([
    ...upsets,
    ['an hour’s latency', { kind: 'set', setting: 'latency', duration: HOUR }],
  ])('with %s', (_, command) => {
    const market = started({ preset: 'calm', seed: 4 }, 100);
    market.apply(command);
    const during = survey(market, 1000);
    expect(during.refused).toBe(0);
    expect(during.mostOrders).toBeLessThan(45);

    market.apply({ kind: 'cancel', order: 'A' });
    run(market, 300);
    const after = survey(market, 300);
    expect(after).toMatchObject({ refused: 0, lockedOrCrossed: 0 });
    expect(after.meanWidth).toBeLessThan(4);
    expect(after.trades).toBeGreaterThan(20);
  });
});
