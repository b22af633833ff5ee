import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { formatPrice, isValidPrice, MAX_PRICE, MIN_PRICE, type Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import type { Axis } from './layout/frame.ts';
import { clamp, type Geometry } from './layout/geometry.ts';

interface PriceCursorProps {
  readonly axis: Axis;
  readonly geometry: Geometry;
  readonly onPick: (side: Side, price: Price) => void;
  readonly onScroll: (rows: number) => void;
}

/** Picks a row by keyboard, as one stop for Tab. It shows only while it has the focus. */
export function PriceCursor({ axis, geometry, onPick, onScroll }: PriceCursorProps): ReactElement | null {
  const rows = axis.rows.filter((row) => row.kind === 'price' && row.line === 0 && isValidPrice(row.price));
  const [wanted, setWanted] = useState<number | null>(null);
  const [side, setSide] = useState<Side>('buy');
  const index = clamp(wanted ?? Math.floor(rows.length / 2), 0, rows.length - 1);
  const row = rows[index];
  if (!row) return null;

  const move = (by: 1 | -1): void => (rows[index + by] ? setWanted(index + by) : onScroll(by));
  const keys: Partial<Record<string, () => void>> = {
    ArrowUp: () => move(-1),
    ArrowDown: () => move(1),
    ArrowLeft: () => setSide('buy'),
    ArrowRight: () => setSide('sell'),
    Enter: () => onPick(side, row.price),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const action = keys[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  const { centre, axis: half, rowHeight } = geometry;
  return (
    <g
      className={`price-cursor is-${side}`}
      transform={`translate(${centre} ${row.y})`}
      role="slider"
      tabIndex={0}
      aria-label="Pick a row: Left for buyers, Right for sellers, Enter to fill in the ticket"
      aria-orientation="vertical"
      aria-valuemin={Number(formatPrice(MIN_PRICE))}
      aria-valuemax={Number(formatPrice(MAX_PRICE))}
      aria-valuenow={Number(formatPrice(row.price))}
      aria-valuetext={`${side} at ${formatPrice(row.price)}`}
      onKeyDown={onKeyDown}
    >
      <rect x={2 - half} y={2 - rowHeight / 2} width={2 * half - 4} height={rowHeight - 4} rx={7} />
      <g className="price-cursor-hint" transform={`translate(${(side === 'buy' ? -1 : 1) * (half + 52)} 0)`}>
        <rect x={-50} y={-12} width={100} height={24} rx={7} />
        <text y={4}>Enter: {side} here</text>
      </g>
    </g>
  );
}
