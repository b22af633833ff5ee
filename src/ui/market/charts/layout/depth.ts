import { extent, max, sort } from 'd3-array';
import { format } from 'd3-format';
import { area, curveStepAfter } from 'd3-shape';
import { tickAt, type Price } from '../../../../engine/price.ts';
import { SIDES, type Side } from '../../../../engine/side.ts';
import type { Depth, DepthStep } from '../../../../timeline/charts/chart.ts';
import { MOST_STEPS } from '../../../../timeline/charts/depth.ts';
import { linear, priceTicks, type Box, type Interval, type Size, type Tick } from './scales.ts';

export const LAYERS = ['shown', 'hidden', 'discretionary'] as const;
export type Layer = (typeof LAYERS)[number];

const STEPS_IN_VIEW = 14;

export interface DepthStop {
  readonly x: number;
  readonly side: Side;
  readonly step: DepthStep;
}

export interface DepthLayout {
  readonly box: Box;
  readonly across: readonly Tick[];
  readonly up: readonly Tick[];
  readonly areas: readonly { readonly side: Side; readonly layer: Layer; readonly path: string }[];
  readonly nbbo: readonly { readonly side: Side; readonly price: Price; readonly x: number }[];
  readonly stops: readonly DepthStop[];
}

function upTo(step: DepthStep, layers: number): number {
  return LAYERS.slice(0, layers).reduce((sum, layer) => sum + step[layer], 0);
}

/** The best steps of each side, less any stub. */
function depthDomain({ steps, nbbo }: Depth): Interval | null {
  const prices = SIDES.flatMap((side) => steps[side].slice(0, STEPS_IN_VIEW).map(({ price }) => price));
  const quotes = SIDES.flatMap((side) => nbbo[side] ?? []);
  const bests = [...quotes, ...SIDES.flatMap((side) => steps[side][0]?.price ?? [])];
  const all = sort([...prices, ...quotes]);
  const middle = all[all.length >> 1];
  if (prices.length === 0 || middle === undefined) return null;
  const centre = sort(bests, (price) => Math.abs(price - middle))[0] ?? middle;
  const tick = tickAt(centre);
  const distances = sort(all.map((price) => Math.abs(price - centre)));
  const usual = Math.min(4 * (distances[distances.length >> 1] ?? 0), centre / 4);
  const near = all.filter((price) => Math.abs(price - centre) <= Math.max(usual, 20 * tick));
  const [low = centre, high = centre] = extent(near);
  const margin = tick * Math.max(1, Math.round((high - low) / tick / 20));
  return [Math.max(0, low - margin), high + margin];
}

export function layDepth(depth: Depth, { width, height }: Size): DepthLayout | null {
  const domain = depthDomain(depth);
  if (!domain) return null;
  const box = { left: 44, right: width - 20, top: 18, bottom: height - 18 };
  const x = linear(domain, box.left, box.right);
  const inView = (price: Price): boolean => price >= domain[0] && price <= domain[1];
  const stops = SIDES.flatMap((side) =>
    depth.steps[side].filter(({ price }) => inView(price)).map((step) => ({ x: x(step.price), side, step })),
  );
  const y = linear([0, max(stops, ({ step }) => upTo(step, 3)) ?? 100], box.bottom, box.top).nice(4);

  const areas = SIDES.flatMap((side) => {
    const own = stops.filter((stop) => stop.side === side);
    const last = own.at(-1);
    // Past the last step of a book that was cut short, the depth is not known.
    const cut = last?.step === depth.steps[side][MOST_STEPS - 1];
    const corners = last && !cut ? [...own, { ...last, x: side === 'buy' ? box.left : box.right }] : own;
    return LAYERS.flatMap((layer, below) => {
      if (!own.some(({ step }) => step[layer] > 0)) return [];
      const shape = area<DepthStop>(
        (stop) => stop.x,
        ({ step }) => y(upTo(step, below)),
        ({ step }) => y(upTo(step, below + 1)),
      );
      return [{ side, layer, path: shape.curve(curveStepAfter).digits(1)(corners) ?? '' }];
    });
  });
  return {
    box,
    across: priceTicks(x, 70),
    up: y
      .ticks(Math.max(2, (box.bottom - box.top) / 36))
      .filter(Number.isInteger)
      .map((size) => ({ at: y(size), label: format('~s')(size) })),
    areas,
    nbbo: SIDES.flatMap((side) => {
      const price = depth.nbbo[side];
      return price !== null && inView(price) ? [{ side, price, x: x(price) }] : [];
    }),
    stops: sort(stops, (stop) => stop.x),
  };
}
