import { memo, type ReactElement } from 'react';
import { formatPrice, isValidPrice, roundPassively, type Price } from '../../engine/price.ts';
import { SIDES, type Side } from '../../engine/side.ts';
import { rowKey, type Axis } from './layout/frame.ts';
import type { Geometry } from './layout/geometry.ts';
import type { Scene } from './layout/scene.ts';
import { formatShares } from './layout/text.ts';

interface RowsProps {
  readonly axis: Axis;
  readonly geometry: Geometry;
}

/** The lines between the rows, and the halves of each row that a click picks. */
export const Rows = memo(function Rows({
  axis,
  geometry: { width, centre, rowHeight },
  onPick,
}: RowsProps & { readonly onPick: (side: Side, price: Price) => void }): ReactElement {
  return (
    <g aria-hidden>
      {axis.rows.map((row) => (
        <g key={rowKey(row)} transform={`translate(0 ${row.y - rowHeight / 2})`} opacity={row.opacity}>
          {(row.kind === 'fold' || row.line === 0) && <path className="row-line" d={`M0 0H${width}`} />}
          {row.kind === 'fold' ? (
            <path
              className="row-fold"
              d={`M0 ${rowHeight / 2 + 2}${'l6 -4l6 4'.repeat(Math.ceil(width / 12))}`}
            />
          ) : (
            SIDES.map((side, index) => (
              <rect
                key={side}
                className={`row-half is-${side}`}
                data-row={`${side} ${formatPrice(row.price)}`}
                x={index * centre}
                width={centre}
                height={rowHeight}
                onClick={() => onPick(side, roundPassively(side, row.price))}
              />
            ))
          )}
        </g>
      ))}
    </g>
  );
});

export const Prices = memo(function Prices({
  axis,
  geometry,
  nbbo,
}: RowsProps & Pick<Scene, 'nbbo'>): ReactElement {
  return (
    <g className="prices" transform={`translate(${geometry.centre} 0)`} aria-hidden>
      {axis.rows.map((row) => {
        const place = { y: row.y + 5, opacity: row.opacity };
        if (row.kind === 'fold') {
          return (
            <text key={rowKey(row)} className="price-fold" {...place}>
              {formatShares(row.ticks)} ticks
            </text>
          );
        }
        const best = SIDES.filter((side) => nbbo[side] === row.price);
        const kind =
          best.length > 0 ? `price-best is-${best.join('-')}` : isValidPrice(row.price) ? '' : 'price-half';
        return (
          <text key={rowKey(row)} className={row.line > 0 ? 'price-fold' : kind} {...place}>
            {formatPrice(row.price)}
          </text>
        );
      })}
    </g>
  );
});
