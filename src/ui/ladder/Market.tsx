import type { ReactElement } from 'react';
import type { Axis } from './layout/frame.ts';
import { clamp, laneWidth, onward, overlap, xAt, type Box, type Geometry } from './layout/geometry.ts';
import type { Bound } from './layout/bounds.ts';
import type { Spread } from './layout/scene.ts';
import { textWidth } from './layout/text.ts';

interface Surroundings {
  readonly geometry: Geometry;
  readonly covers: readonly Box[];
}

const isClear = (spot: Box, covers: readonly Box[]): boolean =>
  covers.every((box) => overlap(box, spot) === 0);

/** The shaded spread and its midpoint, or the rows where the market is locked or crossed. */
export function SpreadShade({
  spread,
  axis,
  geometry,
  covers,
}: Surroundings & { readonly spread: Spread; readonly axis: Axis }): ReactElement {
  const { state, top, bottom, midpoint } = spread;
  const label = midpoint?.label ?? state.toUpperCase();
  const [width, lane] = [textWidth(label, 12), laneWidth(geometry)];
  const heights = midpoint ? [midpoint.y - 9, midpoint.y + 10] : [top + geometry.rowHeight / 2];
  const places = [0, 66].flatMap((inset) =>
    (['sell', 'buy'] as const).map((side) => xAt(geometry, side, lane - inset - 4 - width / 2)),
  );
  const folds = axis.rows
    .filter((row) => row.kind === 'fold')
    .map(({ y }) => ({ x: geometry.centre, y, width: geometry.width, height: 4 }));
  const spot = heights
    .flatMap((y) => places.map((x) => ({ x, y, width, height: 12 })))
    .find((box) => isClear(box, covers) && isClear(box, folds));
  return (
    <g className={`spread spread-${state}`} aria-hidden>
      <rect y={top} width={geometry.width} height={Math.max(0, bottom - top)} />
      {midpoint && (
        <path
          d={`M0 ${midpoint.y}H${xAt(geometry, 'buy', 0)}M${xAt(geometry, 'sell', 0)} ${midpoint.y}H${geometry.width}`}
        />
      )}
      {spot && (
        <text x={spot.x} y={spot.y + 4}>
          {label}
        </text>
      )}
    </g>
  );
}

/** The selected peg's limit, cap and collar. One that is out of view is named at the edge where it lies. */
export function Bounds({
  bounds,
  axis,
  geometry,
  covers,
}: Surroundings & { readonly bounds: readonly Bound[]; readonly axis: Axis }): ReactElement {
  const taken = [...covers];
  const lane = laneWidth(geometry);
  const placed = bounds.map(({ side, price, label }) => {
    const onRow = axis.rows.some((row) => row.kind === 'price' && row.price === price);
    const edge = axis.y(price) + (onRow ? (onward(side) * geometry.rowHeight) / 2 : 0);
    const y = clamp(edge, geometry.top + 1, geometry.bottom - 1);
    const out = Math.abs(y - edge) > 2;
    const text = out ? `${label} ${edge < y ? '↑' : '↓'}` : label;
    const width = textWidth(text, 12) + 8;
    const labelY = clamp(y - onward(side) * 10, geometry.top + 10, geometry.bottom - 10);
    const spots = [0, 62, 100, 150, 200].map((inset) => ({
      x: xAt(geometry, side, lane - inset - width / 2),
      y: labelY,
      width,
      height: 14,
    }));
    const spot = spots.find((box) => isClear(box, taken)) ?? (spots[0] as Box);
    taken.push(spot);
    return {
      side,
      text,
      spot,
      line: out ? null : `M${xAt(geometry, side, 0)} ${y}H${xAt(geometry, side, lane)}`,
    };
  });
  return (
    <g className="bounds">
      {placed.map(({ text, spot, line }) => (
        <g key={text}>
          {line && <path d={line} />}
          <text x={spot.x} y={spot.y + 4}>
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}
