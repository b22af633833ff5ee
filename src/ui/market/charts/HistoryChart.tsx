import { least } from 'd3-array';
import { useId, useLayoutEffect, useRef, type ReactElement } from 'react';
import { tickAt, type Price } from '../../../engine/price.ts';
import type { History } from '../../../timeline/charts/chart.ts';
import { TAG_HEIGHT, type HistoryLayout } from './layout/history.ts';
import { historyReadout } from './layout/readout.ts';
import { inksOf, paint, type Inks } from './paint.ts';
import { Axes, Plot, type Point } from './Plot.tsx';
import type { Room } from './useRoom.ts';

interface Drawn {
  readonly history: History;
  readonly layout: HistoryLayout;
  readonly room: Room;
}

/** How near the pointer must be to a trade to mean it. */
const AIM = 7;

function Marks({ history, layout, room }: Drawn): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const inks = useRef<Inks | null>(null);
  const scale = room.unit * devicePixelRatio;
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const draw = (): void =>
      paint(context, history, layout, (inks.current ??= inksOf(context.canvas)), scale);
    draw();
    const theme = new MutationObserver(() => {
      inks.current = null;
      draw();
    });
    theme.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    return () => theme.disconnect();
  }, [history, layout, scale]);
  return (
    <canvas ref={canvas} width={Math.round(room.width * scale)} height={Math.round(room.height * scale)} />
  );
}

export function HistoryChart(props: Drawn & { readonly onGo: (position: number) => void }): ReactElement {
  const { history, layout, room } = props;
  const { box, quotes, tracks, stops, y } = layout;
  const clip = useId();
  const viewBox = `0 0 ${room.width} ${room.height}`;
  const isHeat = history.picture === 'heat';

  const aim = (point: Point): (typeof stops)[number] | undefined => {
    const distance = (dot: Point): number => Math.hypot(dot.x - point.x, dot.y - point.y);
    const nearest = (dots: HistoryLayout['dots']): HistoryLayout['dots'][number] | undefined =>
      least(
        dots.filter((dot) => distance(dot) <= AIM),
        distance,
      );
    const dot = nearest(layout.fills) ?? (isHeat ? undefined : nearest(layout.dots));
    return dot && stops.find(({ position }) => position === dot.print.position);
  };
  const pointed = (point: Point): { price: number; within: number } => {
    const price = y.invert(point.y);
    return { price, within: Math.max(tickAt(price as Price) / 2, y.invert(point.y - 2) - price) };
  };

  return (
    <Plot
      label={isHeat ? 'Resting size over time' : 'NBBO and trades over time'}
      room={room}
      box={box}
      stops={stops}
      aim={aim}
      read={(stop, point) => historyReadout(history, stop, point && pointed(point))}
      onGo={({ position }) => props.onGo(position)}
    >
      <svg viewBox={viewBox} aria-hidden>
        <clipPath id={clip}>
          <rect x={box.left} y={box.top} width={box.right - box.left} height={box.bottom - box.top} />
        </clipPath>
        <Axes box={box} across={layout.across} up={layout.up} />
        {!isHeat && <path className="plot-spread" d={quotes.spread} clipPath={`url(#${clip})`} />}
        <path className="plot-crossed" d={quotes.crossed} clipPath={`url(#${clip})`} />
      </svg>
      <Marks history={history} layout={layout} room={room} />
      <svg viewBox={viewBox} aria-hidden data-picture={history.picture}>
        <g clipPath={`url(#${clip})`}>
          {tracks.map(({ order, hidden, line, range, rangeEnd }) => (
            <g key={order} className="plot-track" data-track={order}>
              {range && <path className="plot-range" d={range} />}
              {range && <path className="plot-range-end" d={rangeEnd} />}
              <path className="plot-order-glow" d={line} />
              <path className="plot-order" data-hidden={hidden || undefined} d={line} />
            </g>
          ))}
          <path className="plot-quote" data-side="buy" d={quotes.buy} />
          <path className="plot-quote" data-side="sell" d={quotes.sell} />
        </g>
        {layout.fills.map(({ x, y: down, print }) => (
          <path
            key={print.position}
            className="plot-fill"
            d={`M${x},${Math.max(box.top, Math.min(box.bottom, down)) - 5}l5,5l-5,5l-5,-5z`}
          />
        ))}
        {layout.tags.map(({ key, y: down, tone, text }) => (
          <g
            key={key}
            className="plot-tag"
            data-side={tone}
            transform={`translate(${box.right + 3},${down})`}
          >
            <rect y={-TAG_HEIGHT / 2} width={room.width - box.right - 4} height={TAG_HEIGHT} rx={3} />
            <text x={4} dy="0.35em">
              {text}
            </text>
          </g>
        ))}
        {quotes.crossed && (
          <text className="plot-note plot-note-crossed" x={box.left + 4} y={box.bottom - 4}>
            ■ NBBO crossed
          </text>
        )}
        {history.moreTracks > 0 && (
          <text className="plot-note" x={box.left + 4} y={box.top + 10}>
            {tracks.length} of your {tracks.length + history.moreTracks} orders
          </text>
        )}
      </svg>
    </Plot>
  );
}
