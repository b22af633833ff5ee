import { least } from 'd3-array';
import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import {
  formatPrice,
  isValidPrice,
  MAX_PRICE,
  MIN_PRICE,
  tickAhead,
  type Price,
} from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import { Chip } from './Chip.tsx';
import type { Axis } from './layout/frame.ts';
import { outward } from './layout/geometry.ts';
import type { Piece } from './layout/pieces.ts';

interface PillProps {
  readonly piece: Piece;
  readonly price: Price;
  readonly axis: Axis;
  readonly onMove?: (venue: string, side: Side, price: Price) => void;
}

/** Each key steps toward the prices that are aggressive for this side. */
const STEPS: Partial<Record<string, Side>> = {
  ArrowUp: 'buy',
  ArrowRight: 'buy',
  ArrowDown: 'sell',
  ArrowLeft: 'sell',
};

/** The picture may be some beats behind, so a quick key press builds on the one before it. */
const QUICK_MS = 2000;

/** An away quote, which moves by drag or by arrow key. */
export function Pill({ piece, price, axis, onMove }: PillProps): ReactElement {
  const [dragged, setDragged] = useState<Price | null>(null);
  const lastKey = useRef<{ price: Price; at: number } | null>(null);
  const { name, side } = piece;
  const handle = { 'data-quote': `${name} ${side}` };
  const value = `${formatPrice(price)}, ${piece.face.amount} shares`;
  if (!onMove)
    return <Chip piece={piece} {...handle} role="img" aria-label={`${piece.description} ${value}`} />;

  const tickUnder = (event: PointerEvent<SVGGElement>): Price => {
    const toPicture = event.currentTarget.ownerSVGElement?.getScreenCTM()?.inverse();
    const { y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture);
    const ticks = axis.rows.filter((row) => row.kind === 'price' && isValidPrice(row.price));
    return least(ticks, (row) => Math.abs(row.y - y))?.price ?? price;
  };
  const step = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') setDragged(null);
    const toward = STEPS[event.key];
    if (!toward) return;
    event.preventDefault();
    event.stopPropagation();
    const recent =
      lastKey.current && event.timeStamp - lastKey.current.at < QUICK_MS ? lastKey.current : null;
    const next = tickAhead(toward, recent?.price ?? price);
    if (!isValidPrice(next)) return;
    lastKey.current = { price: next, at: event.timeStamp };
    onMove(name, side, next);
  };

  return (
    <>
      {dragged !== null && dragged !== price && (
        <text
          className={`drag-price is-${side}`}
          x={piece.x - outward(side) * (piece.width / 2 + 6)}
          y={axis.y(dragged) + 5}
          textAnchor={side === 'buy' ? 'start' : 'end'}
        >
          to {formatPrice(dragged)}
        </text>
      )}
      <Chip
        piece={dragged === null ? piece : { ...piece, y: axis.y(dragged) }}
        {...handle}
        role="slider"
        tabIndex={0}
        aria-label={`${piece.description} on the ladder`}
        aria-orientation="vertical"
        aria-valuemin={Number(formatPrice(MIN_PRICE))}
        aria-valuemax={Number(formatPrice(MAX_PRICE))}
        aria-valuenow={Number(formatPrice(price))}
        aria-valuetext={value}
        onKeyDown={step}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          lastKey.current = null;
          setDragged(price);
        }}
        onPointerMove={(event) => dragged !== null && setDragged(tickUnder(event))}
        onPointerUp={() => dragged !== null && dragged !== price && onMove(name, side, dragged)}
        onLostPointerCapture={() => setDragged(null)}
      />
    </>
  );
}
