import { tickAt } from '../../../engine/price.ts';
import type { History } from '../../../timeline/charts/chart.ts';
import type { HistoryLayout } from './layout/history.ts';

export type Inks = Readonly<Record<'buy' | 'sell' | 'ioc' | 'trade', string>>;

/** The legend's ramp in charts.css runs between the same two. */
const [FAINTEST, STRONGEST] = [0.06, 0.8];

export function inksOf(element: Element): Inks {
  const style = getComputedStyle(element);
  const ink = (name: string): string => style.getPropertyValue(name);
  return { buy: ink('--buy'), sell: ink('--sell'), ioc: ink('--ioc'), trade: ink('--ink-soft') };
}

/** Draws the many marks: the heat, or the market's trades. `scale` is device pixels to a unit. */
export function paint(
  context: CanvasRenderingContext2D,
  { columns, picture }: History,
  { box, x, y, end, dots, hottest }: HistoryLayout,
  inks: Inks,
  scale: number,
): void {
  // Whole pixels, so that no seam shows between cells.
  const pixel = (value: number): number => Math.round(value * scale);
  const [top, bottom] = [pixel(box.top), pixel(box.bottom)];
  context.clearRect(0, 0, context.canvas.width, context.canvas.height);
  for (const side of ['buy', 'sell'] as const) {
    context.fillStyle = inks[side];
    columns.forEach((column, index) => {
      const next = columns[index + 1];
      const [left, right] = [pixel(x(column)), pixel(next ? x(next) : end)];
      for (const { side: own, price, size } of column.levels) {
        if (own !== side) continue;
        const half = tickAt(price) / 2;
        const from = Math.max(top, pixel(y(price + half)));
        const to = Math.min(bottom, Math.max(pixel(y(price - half)), pixel(y(price + half)) + 2));
        if (to <= from) continue;
        context.globalAlpha = FAINTEST + (STRONGEST - FAINTEST) * Math.min(1, size / hottest);
        context.fillRect(left, from, right - left, to - from);
      }
    });
  }
  if (picture === 'heat') return;
  for (const { x: left, y: down, radius, print } of dots) {
    if (down < box.top || down > box.bottom) continue;
    const byIoc = print.how === 'discretionary-ioc';

    context.globalAlpha = byIoc ? 0.8 : 0.5;
    context.fillStyle = byIoc ? inks.ioc : inks.trade;
    context.beginPath();
    context.arc(left * scale, down * scale, radius * scale, 0, 2 * Math.PI);
    context.fill();
  }
}
