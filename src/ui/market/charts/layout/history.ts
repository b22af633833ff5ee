import { max, quantile, sort } from 'd3-array';
import { scaleSqrt } from 'd3-scale';
import { area, curveStepAfter, line } from 'd3-shape';
import { formatPrice, type Price } from '../../../../engine/price.ts';
import { SIDES, type Side } from '../../../../engine/side.ts';
import { placeOf, type History, type Moment, type Print } from '../../../../timeline/charts/chart.ts';
import { shorten } from '../../../ladder/layout/text.ts';
import { FIGURE, frameTicks, linear, priceDomain, priceTicks, spread } from './scales.ts';
import type { Box, Scale, Size, Tick } from './scales.ts';

/** What holds now is drawn this far past the playhead, or an order just placed would have no length. */
const NOW_WIDTH = 16;
export const TAG_HEIGHT = 15;

export interface Dot {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly print: Print;
}

export interface Tag {
  readonly key: string;
  readonly y: number;
  readonly tone: Side | 'own';
  readonly text: string;
}

export interface TrackLayout {
  readonly order: string;
  readonly side: Side;
  readonly hidden: boolean;
  readonly line: string;
  readonly range: string;
  readonly rangeEnd: string;
}

export interface HistoryLayout {
  readonly box: Box;
  readonly x: (moment: Moment) => number;
  readonly y: Scale;
  /** Where what holds now ends. */
  readonly end: number;
  readonly across: readonly Tick[];
  readonly up: readonly Tick[];
  readonly quotes: Readonly<Record<Side | 'spread' | 'crossed', string>>;
  readonly dots: readonly Dot[];
  readonly fills: readonly Dot[];
  readonly tracks: readonly TrackLayout[];
  readonly tags: readonly Tag[];
  /** The moments that a click can go to, from left to right. */
  readonly stops: readonly (Moment & { readonly x: number })[];
  /** The size at which the heat is full. */
  readonly hottest: number;
}

/** A stretch of level ground between two prices. */
interface Run {
  readonly x: number;
  readonly low: number | null;
  readonly high: number | null;
}

/** Each run lasts until the next, and the last until `end`. One that lacks a price leaves a gap. */
function cornersOf(runs: readonly Run[], end: number): Run[] {
  return runs.flatMap((run, index) => {
    const next = runs[index + 1];
    const goesOn = next && next.low !== null && next.high !== null;
    return goesOn ? [run] : [run, { ...run, x: Math.max(next?.x ?? end, run.x + 1.5) }];
  });
}

export function isFill({ parties }: Print): boolean {
  return (parties?.buy ?? parties?.sell ?? null) !== null;
}

export function layHistory(history: History, { width, height }: Size): HistoryLayout | null {
  const domain = priceDomain(history, history.picture === 'heat' ? Math.max(4, Math.round(height / 60)) : 1);
  if (!domain) return null;
  const { frame, now, quotes, prints, columns } = history;
  const [top, bottom] = [6, height - 18];
  const y = linear(domain, bottom, top);
  const up = priceTicks(y, 30);
  const figures = max(up, ({ label }) => label.length) ?? 5;
  const box = { left: 10 + figures * FIGURE, right: width - 44 - (figures + 1) * FIGURE, top, bottom };
  const along = linear([frame.from, frame.from + frame.length], box.left, box.right - NOW_WIDTH);
  const x = (moment: Moment): number => Math.max(box.left, along(placeOf(frame.axis, moment)));
  const end = x(now) + NOW_WIDTH;

  // A price far off the chart is drawn just off it, where the clip hides it.
  const level = (price: number | null): number => Math.max(top - 8, Math.min(bottom + 8, y(price ?? 0)));
  const known = (run: Run): boolean => run.low !== null && run.high !== null;
  const stroke = line<Run>(
    (run) => run.x,
    (run) => level(run.high),
  );
  const band = area<Run>(
    (run) => run.x,
    (run) => level(run.low),
    (run) => level(run.high),
  );
  const strokeOf = (runs: Run[]): string =>
    stroke.defined(known).curve(curveStepAfter).digits(1)(cornersOf(runs, end)) ?? '';
  const bandOf = (runs: Run[]): string =>
    band.defined(known).curve(curveStepAfter).digits(1)(cornersOf(runs, end)) ?? '';
  const run = (moment: Moment, low: number | null, high = low): Run => ({ x: x(moment), low, high });
  const between = (crossed: boolean): Run[] =>
    quotes.map((quote) => {
      const isCrossed = (quote.buy ?? 0) > (quote.sell ?? Infinity);
      return run(quote, isCrossed === crossed ? quote.buy : null, quote.sell);
    });

  const large = Math.max(500, quantile(prints, 0.95, ({ size }) => size) ?? 0);
  const radius = scaleSqrt([0, large], [1, height > 260 ? 5 : 3.5]).clamp(true);
  const dots = prints.map((print) => ({
    x: x(print),
    y: level(print.price),
    radius: radius(print.size),
    print,
  }));

  const tag = (key: string, tone: Tag['tone'], name: string, price: Price | null | undefined): Tag[] => {
    if (!price) return [];
    const arrow = price > domain[1] ? '↑' : price < domain[0] ? '↓' : '';
    const room = Math.floor((width - box.right - 10) / FIGURE) - arrow.length;
    const [figure, short] = [formatPrice(price), shorten(name, Math.max(5, room))];
    const text = [`${name} ${figure}`, tone === 'own' ? short : figure].find((each) => each.length <= room);
    return [{ key, tone, y: level(price), text: `${text ?? name}${arrow}` }];
  };
  const tags = [
    ...tag('best offer', 'sell', 'Offer', quotes.at(-1)?.sell),
    ...tag('best bid', 'buy', 'Bid', quotes.at(-1)?.buy),
    ...history.tracks.flatMap(({ order, steps }) => tag(order, 'own', order, steps.at(-1)?.stand?.ranked)),
  ];

  const moments = [...quotes, ...prints, ...columns, ...history.tracks.flatMap(({ steps }) => steps), now];
  const inFrame = moments.filter((moment) => placeOf(frame.axis, moment) >= frame.from);
  const stops = new Map(
    inFrame.map(({ position, time }) => [position, { position, time, x: x({ position, time }) }]),
  );

  const inView = columns.flatMap(({ levels }) =>
    levels.filter(({ price }) => price >= domain[0] && price <= domain[1]).map(({ size }) => size),
  );
  const [buy = '', sell = ''] = SIDES.map((side) => strokeOf(quotes.map((quote) => run(quote, quote[side]))));
  return {
    box,
    x,
    y,
    end,
    across: frameTicks(frame, along),
    up,
    quotes: { buy, sell, spread: bandOf(between(false)), crossed: bandOf(between(true)) },
    dots: dots.filter(({ print }) => !isFill(print)),
    fills: dots.filter(({ print }) => isFill(print)),
    tracks: history.tracks.map(({ order, side, steps }) => ({
      order,
      side,
      hidden: steps.every(({ stand }) => !stand?.shown),
      line: strokeOf(steps.map((step) => run(step, step.stand?.ranked ?? null))),
      range: bandOf(steps.map((step) => run(step, step.stand?.ranked ?? null, step.stand?.rangeEnd ?? null))),
      rangeEnd: strokeOf(steps.map((step) => run(step, step.stand?.rangeEnd ?? null))),
    })),
    tags: spread(tags, { ...box, top: 0, bottom: bottom + 6 }, TAG_HEIGHT + 1),
    stops: sort(stops.values(), (stop) => stop.position),
    hottest: hottestOf(inView),
  };
}

/** One huge order must not wash the rest out. It is a round figure, so that the colours seldom change their meaning. */
function hottestOf(sizes: readonly number[]): number {
  const size = Math.min(quantile(sizes, 0.95) ?? 100, 4 * (quantile(sizes, 0.5) ?? 100));
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((each) => each * power >= size) ?? 10);
}
