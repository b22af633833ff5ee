import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MARKET_CLOSE, MARKET_OPEN, MILLISECOND, MINUTE } from '../../engine/clock.ts';
import type { AnyCommand } from '../../engine/commands.ts';
import { Engine } from '../../engine/engine.ts';
import { CENT } from '../../engine/price.ts';
import type { Feed } from '../feed.ts';
import { generatedFeed } from './generated-feed.ts';
import type { MarketSpec, Preset } from './presets.ts';
import { ALL_PRESETS, run, started, survey } from './testing/survey.ts';

function play(feed: Feed, engine: Engine, count: number): [number, AnyCommand][] {
  const sent: [number, AnyCommand][] = [];
  while (sent.length < count && feed.due !== null) {
    engine.apply({ kind: 'wait', duration: feed.due - engine.time });
    const command = feed.next(engine);
    engine.apply(command);
    sent.push([engine.time, command]);
  }
  return sent;
}

/** Keys are sorted, so that only a change of meaning changes it. */
function fingerprint(spec: MarketSpec, count: number): string {
  const engine = new Engine();
  const feed = generatedFeed(spec, engine.time);
  engine.apply({ kind: 'set', setting: 'latency', duration: feed.latency ?? 0 });
  const text = JSON.stringify(play(feed, engine, count), (_, value: unknown) =>
    value && typeof value === 'object'
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}

describe('a seed', () => {
  // If one of these fails, saved scenarios and links have changed. Add a preset or a knob instead.
  it.each<[Preset, string]>([
    ['calm', '7bcfcc351c88'],
    ['volatile', '9df5e5440102'],
    ['thin', '6ad3f34e683f'],
    ['fast', '359912e09e06'],
    ['sub-dollar', '4aac54f22cfb'],
  ])('always gives the same %s market', (preset, hash) => {
    expect(fingerprint({ preset, seed: 7 }, 3000)).toBe(hash);
  });

  it('takes the price along the same path whatever the user does', () => {
    const alone = started({ preset: 'volatile', seed: 7, tuning: { volatility: 25 } }, 50);
    const joined = alone.clone();
    const spec = {
      name: 'A',
      side: 'buy',
      size: 5000,
      type: 'non-displayed',
      peg: { to: 'midpoint' },
    } as const;
    joined.apply({ kind: 'order', spec });
    const gaps = Array.from({ length: 10 }, () => {
      expect(run(joined, 400)).not.toEqual(run(alone, 400));
      return Math.abs(joined.nbbo().buy! - alone.nbbo().buy!);
    });
    expect(gaps.reduce((sum, gap) => sum + gap) / gaps.length).toBeLessThan(2 * CENT);
  });

  it('gives a market of its own, however large it is', () => {
    const seeds = [0, 1, 2, 2 ** 32, 2 ** 32 + 1, 999_999_999_999_998, 999_999_999_999_999];
    expect(new Set(seeds.map((seed) => fingerprint({ preset: 'calm', seed }, 30))).size).toBe(seeds.length);
  });
});

describe.each(ALL_PRESETS)('a copy of a %s market', (preset) => {
  it('goes on exactly as the original does, and does not disturb it', () => {
    const market = started({ preset, seed: 3 });
    const undisturbed = started({ preset, seed: 3 });
    for (let round = 0; round < 60; round++) {
      const copy = market.clone();
      const ahead = run(copy, 17);
      run(copy, 10);
      expect(run(market, 17)).toEqual(ahead);
      expect(run(undisturbed, 17)).toEqual(ahead);
    }
  });
});

describe('its hours', () => {
  const calm: MarketSpec = { preset: 'calm', seed: 1 };

  it('ends at the close', () => {
    const market = started(calm, 5000, { start: MARKET_CLOSE - MINUTE });
    expect(market.feedStatus?.due).toBeNull();
    expect(market.feedStatus?.sent).toBeGreaterThan(1000);
    expect(market.time).toBeLessThan(MARKET_CLOSE);
    expect(run(market, 1)).toEqual([]);
  });

  it('ends with the longest run', () => {
    const engine = new Engine();
    expect(play(generatedFeed(calm, engine.time, 120), engine, 500)).toHaveLength(120);
  });

  it('sends pegs only from the open', () => {
    const market = started(calm, 0, { start: MARKET_OPEN - MINUTE });
    const before = market.apply({ kind: 'wait', duration: MINUTE - 1 });
    expect(before.filter(({ kind }) => kind === 'rejected')).toEqual([]);
    expect(before.some(({ kind }) => kind === 'trade')).toBe(true);
    expect(run(market, 1000).some((event) => event.kind === 'accepted' && event.spec.peg)).toBe(true);
  });

  it('waits for the next open if it starts after the close', () => {
    const market = started(calm, 0, { start: 17 * HOUR });
    expect(market.time).toBe(DAY + MARKET_OPEN);
    expect(survey(market, 500).trades).toBeGreaterThan(0);
  });
});

it('starts with its latency, and lets a later line change it', () => {
  const market = started({ preset: 'fast', seed: 1 });
  const flightTimes = (): Set<number> => {
    const from = market.clone();
    const times = new Set<number>();
    for (let sent = 0; sent < 500; sent++)
      for (const event of run(from, 1))
        if (event.kind === 'ioc-generated' && event.due >= from.time) times.add(event.due - from.time);
    return times;
  };
  expect(Math.max(...flightTimes())).toBe(3 * MILLISECOND);
  market.apply({ kind: 'set', setting: 'latency', duration: 9 * MILLISECOND });
  expect(Math.max(...flightTimes())).toBe(9 * MILLISECOND);
});
