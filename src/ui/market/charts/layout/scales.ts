import { extent, least as leastOf, median, quantileSorted, range, sort, tickStep } from 'd3-array';
import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { formatTime, HOUR, MILLISECOND, MINUTE, SECOND } from '../../../../engine/clock.ts';
import { DOLLAR, tickAt, type Price } from '../../../../engine/price.ts';
import { count } from '../../../../explain/words.ts';
import type { Frame, History } from '../../../../timeline/charts/chart.ts';

export type Scale = ScaleLinear<number, number>;
export type Interval = readonly [low: number, high: number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The plot, inside its axes. */
export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Tick {
  readonly at: number;
  readonly label: string;
}

/** About the width of a figure on an axis. */
export const FIGURE = 6.6;

export function linear(domain: Interval, from: number, to: number): Scale {
  return scaleLinear(domain, [from, to]);
}

/** The bulk of some prices, and whatever lies near it. */
function withoutStrays(prices: readonly number[]): number[] {
  const sorted = sort(prices);
  const middle = quantileSorted(sorted, 0.5) ?? 0;
  const nearest = sorted.find((price) => price >= middle) ?? 0;
  const sane = sorted.filter((price) => price > nearest / 2 && price < nearest * 2);
  const [low = 0, high = 0] = [quantileSorted(sane, 0.1), quantileSorted(sane, 0.9)];
  const room = Math.max(2 * (high - low), 12 * tickAt(nearest as Price));
  return sane.filter((price) => price >= low - room && price <= high + room);
}

/** The prices worth the height of a chart. A stub quote or a far order goes off its edge. The margin is in ticks. */
export function priceDomain({ quotes, prints, tracks }: History, leastMargin: number): Interval | null {
  const pairs = quotes.flatMap(({ buy, sell }) => (buy !== null && sell !== null ? [{ buy, sell }] : []));
  const sound = pairs.filter(({ buy, sell }) => Math.abs(sell - buy) <= Math.max(buy / 5, 5 * tickAt(buy)));
  const own = tracks.map(({ steps }) =>
    steps.flatMap(({ stand }) => (stand ? [stand.ranked, stand.rangeEnd ?? stand.ranked] : [])),
  );
  const traded = [...sound.flatMap(({ buy, sell }) => [buy, sell]), ...prints.map(({ price }) => price)];
  const quoted = quotes.flatMap(({ buy, sell }) => [buy, sell]).filter((price) => price !== null);
  // Between a stub and a real quote, the real one is likelier to be near an ordinary share price.
  const ordinary = leastOf(quoted, (price) => Math.abs(Math.log(price / (30 * DOLLAR)))) ?? 0;
  const real = quoted.filter((price) => price > ordinary / 2 && price < ordinary * 2);
  const kept = withoutStrays([traded, real, own.flat()].find((prices) => prices.length > 0) ?? []);

  // A jump is no stray: the latest quote is in view, unless it is far wider than usual.
  const latest = sound.at(-1);
  const usual = median(sound, ({ buy, sell }) => Math.abs(sell - buy)) ?? 0;
  if (latest && Math.abs(latest.sell - latest.buy) <= 5 * Math.max(usual, tickAt(latest.buy)))
    kept.push(latest.buy, latest.sell);

  const [least, most] = extent(kept);
  if (least === undefined) return null;
  const tick = tickAt(least as Price);
  const reach = Math.max(most - least, 15 * tick);
  const within = (room: number) => (price: number) => price >= least - room && price <= most + room;
  // An order that comes near is shown whole, within reason.
  const near = [
    ...own
      .filter((prices) => prices.some(within(reach)))
      .flat()
      .filter(within(3 * reach)),
    ...quoted.filter(within(reach)),
  ];
  const [low = least, high = most] = extent([least, most, ...near]);
  const margin = tick * Math.max(leastMargin, Math.ceil((high - low) / tick / 12));
  return [Math.max(0, Math.floor(low / tick) * tick - margin), Math.ceil(high / tick) * tick + margin];
}

/** Never finer than a tick, and all with the same decimals. */
export function priceTicks(scale: Scale, spacing: number): Tick[] {
  const [low = 0, high = 0] = scale.domain();
  const room = Math.abs(scale(high) - scale(low));
  const step = Math.max(tickAt(low as Price), tickStep(low, high, Math.max(2, room / spacing)));
  const decimals = step % 1000 === 0 ? 2 : 4;
  return range(Math.ceil(low / step) * step, high + 1, step).map((price) => ({
    at: scale(price),
    label: (price / DOLLAR).toFixed(decimals),
  }));
}

const CLOCK_STEPS = [
  ...[1, 2, 5, 10, 15, 30].map((each) => each * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((each) => each * MINUTE),
  ...[1, 2, 3, 6].map((each) => each * HOUR),
];

export function frameTicks({ axis, from, length }: Frame, scale: Scale): Tick[] {
  // A round step can be under two thirds of the one asked for, and a fraction of a second makes a long label.
  const spacing = axis === 'beats' || length > 10 * SECOND ? 105 : length < 10 * MILLISECOND ? 175 : 145;
  const most = Math.max(1, (scale(from + length) - scale(from)) / spacing);
  const decimal = Math.max(1, tickStep(0, length, most));
  const onClock = axis === 'clock' && length / most > 0.7 * SECOND;
  const step = onClock
    ? (CLOCK_STEPS.find((each) => each >= (0.8 * length) / most) ?? Math.ceil(length / most / HOUR) * HOUR)
    : decimal;
  const label = (value: number): string => {
    if (axis === 'beats') return `beat ${count(value)}`;
    const figures = step >= MINUTE ? 5 : step >= SECOND ? 8 : step >= MILLISECOND ? 12 : 15;
    return formatTime(value).padEnd(15, '0').slice(0, figures);
  };
  return range(Math.ceil(from / step) * step, from + length + 1, step)
    .map((value) => ({
      at: scale(value),
      label: label(value),
    }))
    .filter((tick) => tick.at > (tick.label.length * FIGURE) / 2);
}

/** Moves labels apart as little as it can, keeping them between `top` and `bottom`. Those that cannot fit are dropped. */
export function spread<Label extends { readonly y: number }>(
  labels: readonly Label[],
  { top, bottom }: Box,
  height: number,
): Label[] {
  const placed = sort(labels.slice(0, Math.max(0, Math.floor((bottom - top) / height))), (label) => label.y);
  let least = top + height / 2;
  const down = placed.map((label) => {
    const y = Math.max(label.y, least);
    least = y + height;
    return { ...label, y };
  });
  let most = bottom - height / 2;
  return down.reverse().map((label) => {
    const y = Math.min(label.y, most);
    most = y - height;
    return { ...label, y };
  });
}
