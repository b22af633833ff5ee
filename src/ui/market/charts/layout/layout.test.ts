import { pairs } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { HOUR } from '../../../../engine/clock.ts';
import { formatPrice, type Price } from '../../../../engine/price.ts';
import { opposite } from '../../../../engine/side.ts';
import type { Depth, History } from '../../../../timeline/charts/chart.ts';
import { BOTH_SIDES, EXAMPLE, opened } from '../../../../timeline/testing/timelines.ts';
import { layDepth, type DepthLayout } from './depth.ts';
import { layHistory, TAG_HEIGHT, type HistoryLayout } from './history.ts';
import { depthReadout, historyReadout } from './readout.ts';
import { FIGURE, frameTicks, linear } from './scales.ts';

const SIZE = { width: 640, height: 150 };

function historyOf(text: string): History {
  return opened(text).chart({ picture: 'prices', isPublic: false, span: 1000 }) as History;
}

function laid(text: string): HistoryLayout {
  const layout = layHistory(historyOf(text), SIZE) as HistoryLayout;
  expect(JSON.stringify([layout.quotes, layout.tracks])).not.toMatch(/NaN|Infinity/);
  return layout;
}

function depthOf(text: string): DepthLayout | null {
  return layDepth(opened(text).chart({ picture: 'depth', isPublic: false, span: 1000 }) as Depth, SIZE);
}

const domainOf = ({ y }: HistoryLayout) => y.domain().map((price) => formatPrice(price as Price));
const quoting = (...quotes: string[]) => quotes.map((quote) => `quote ${quote}`).join('\nwait 1s\n');

describe('the time axis', () => {
  it.each([280, 505, 1100])('leaves a gap between its labels at %i wide, over any span', (width) => {
    const crowded: number[] = [];
    for (let length = 20; length < 6 * HOUR; length = Math.ceil(length * 1.05)) {
      const from = 10 * HOUR;
      const ticks = frameTicks(
        { axis: 'clock', from, length },
        linear([from, from + length], 50, 50 + width),
      );
      if (pairs(ticks).some(([a, b]) => b.at - a.at < a.label.length * FIGURE + 8)) crowded.push(length);
    }
    expect(crowded).toEqual([]);
  });
});

describe('the price axis', () => {
  it('leaves a stub quote off the chart, and points to it', () => {
    const layout = laid(quoting('10.98 x 11.02', '0.01 x 11.02', '10.99 x 11.01', '10.99 x 199999.00'));
    expect(domainOf(layout)).toEqual(['10.97', '11.03']);
    expect(layout.tags.map(({ text }) => text).sort()).toEqual(['199999.00↑', 'Bid 10.99']);
  });

  it.each(['0.01 x 11.02', '11.02 x 199999.00'])('takes the real side of %s', (quote) => {
    expect(domainOf(laid(quoting(quote)))).toEqual(['11.01', '11.03']);
  });

  it('keeps up with a jump', () => {
    const layout = laid(
      quoting(...Array.from({ length: 30 }, (_, at) => `10.9${at % 2} x 10.92`), '11.90 x 11.92'),
    );
    expect(layout.tags.map(({ text }) => text).sort()).toEqual(['Bid 11.90', 'Offer 11.92']);
  });

  it('has four decimals under a dollar, and no label between ticks', () => {
    expect(laid(quoting('0.5001 x 0.5002')).up.map(({ label }) => label)).toEqual([
      '0.5000',
      '0.5001',
      '0.5002',
      '0.5003',
    ]);
    expect(laid(quoting('11.00 x 11.01')).up.map(({ label }) => label)).toEqual([
      '10.99',
      '11.00',
      '11.01',
      '11.02',
    ]);
  });

  it('has nothing to draw for an empty book', () => {
    expect(layHistory(historyOf('wait 1s'), SIZE)).toBeNull();
    expect(depthOf('quote 10.98 x 11.02')).toBeNull();
  });
});

describe('the heat', () => {
  it('is not washed out by one huge order', () => {
    const text = ['10.97', '10.98', '10.99'].map((price) => `buy 200 @ ${price}`).join('\n');
    const chart = opened(`${text}\nbuy 900000 @ 10.96`).chart({
      picture: 'heat',
      isPublic: false,
      span: 1000,
    });
    expect(layHistory(chart as History, SIZE)?.hottest).toBe(1000);
  });
});

describe('the NBBO', () => {
  it('is marked while it is crossed, and only then', () => {
    const crossed = 'quote ONE 10.98 x 11.00\nwait 1s\nquote TWO 11.01 x 11.03';
    expect(laid(crossed).quotes.crossed).not.toBe('');
    expect(laid(quoting('10.98 x 11.00')).quotes.crossed).toBe('');
    const history = historyOf(crossed);
    expect(historyReadout(history, history.now, null)[1]).toBe('NBBO 11.01 × 11.00, crossed');
  });
});

describe.each(BOTH_SIDES)('an order to %s', (side, turn) => {
  it('alone makes a one-sided NBBO, with no spread', () => {
    const { quotes, tags } = laid(turn('A: buy 100 @ 11.00\nwait 1s'));
    expect(quotes[side]).not.toBe('');
    expect([quotes[opposite(side)], quotes.spread]).toEqual(['', '']);
    expect(Math.abs((tags[0]?.y ?? 0) - (tags[1]?.y ?? 0))).toBeGreaterThanOrEqual(TAG_HEIGHT);
  });

  it('has its beats spread out when they all come at one instant', () => {
    const { stops, fills, across, tracks } = laid(turn(EXAMPLE));
    expect(new Set(stops.map(({ x }) => x)).size).toBe(stops.length);
    expect(fills.map(({ x }) => x)).toEqual([stops.at(-1)?.x]);
    expect(across[0]?.label).toBe('beat 0');
    expect(tracks.map(({ order, range }) => [order, range !== ''])).toEqual([
      ['A', true],
      ['S', false],
    ]);
  });

  it('is read out with its range and its fill', () => {
    const history = historyOf(turn(EXAMPLE));
    const readout = historyReadout(history, history.now, null).join('\n');
    expect(readout).toContain(turn(`A ${side === 'buy' ? 'bids' : 'offers'} 11.00, range to 11.03`));
    expect(readout).toContain(`A ${side === 'buy' ? 'bought' : 'sold'} as taker`);
    expect(readout).toContain(turn('200 at 11.03 · Discretionary IOC'));
  });

  it('far from the market does not flatten the charts', () => {
    const text = turn(
      'quote 10.98 x 11.02\nA: buy 100 @ 10.99 discretion 11.01\nB: buy 300 @ 10.98 hidden\nF: buy 900 @ 10.00',
    );
    expect(domainOf(laid(text))).toEqual(['10.97', '11.03']);
    const { stops, areas } = depthOf(text) as DepthLayout;
    expect(stops.map(({ step }) => formatPrice(step.price)).sort()).toEqual(
      ['10.98', '10.99', '11.01'].map(turn).sort(),
    );
    expect(areas.map(({ layer }) => layer)).toEqual(['shown', 'hidden', 'discretionary']);
    const deepest = side === 'buy' ? stops[0] : stops.at(-1);
    expect(deepest && depthReadout(deepest).slice(1, 3)).toEqual(['100 shown', '300 hidden']);
  });
});
