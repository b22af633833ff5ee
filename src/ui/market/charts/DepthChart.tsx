import { useId, type ReactElement } from 'react';
import { formatPrice } from '../../../engine/price.ts';
import { SIDES } from '../../../engine/side.ts';
import type { DepthLayout } from './layout/depth.ts';
import { depthReadout } from './layout/readout.ts';
import { Axes, Plot } from './Plot.tsx';
import type { Room } from './useRoom.ts';

interface DepthChartProps {
  readonly layout: DepthLayout;
  readonly room: Room;
  readonly onGo: (position: number) => void;
}

export function DepthChart({ layout, room, onGo }: DepthChartProps): ReactElement {
  const { box, nbbo } = layout;
  const hatch = useId();
  const leftmost = nbbo.toSorted((a, b) => a.x - b.x)[0];
  return (
    <Plot
      label="Shares on the book by price"
      room={room}
      box={box}
      stops={layout.stops}
      read={depthReadout}
      onGo={({ step }) => onGo(step.position)}
    >
      <svg viewBox={`0 0 ${room.width} ${room.height}`} aria-hidden data-picture="depth">
        {SIDES.map((side) => (
          <pattern
            key={side}
            id={hatch + side}
            data-side={side}
            width={5}
            height={5}
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(45)"
          >
            <rect className="depth-hatch" width={1.5} height={5} />
          </pattern>
        ))}
        <Axes box={box} across={layout.across} up={layout.up} />
        {layout.areas.map(({ side, layer, path }) => (
          <path
            key={side + layer}
            className="depth-area"
            data-side={side}
            data-layer={layer}
            fill={layer === 'discretionary' ? `url(#${hatch}${side})` : undefined}
            d={path}
          />
        ))}
        {nbbo.map((quote) => {
          const text = `${quote.side === 'buy' ? 'Best bid' : 'Best offer'} ${formatPrice(quote.price)}`;
          const toLeft = nbbo.length > 1 ? quote === leftmost : quote.x > room.width / 2;
          const length = text.length * 6.2;
          const x = toLeft ? Math.max(length, quote.x - 4) : Math.min(room.width - length, quote.x + 4);
          return (
            <g key={quote.side} className="depth-best" data-side={quote.side}>
              <path d={`M${quote.x},3V${box.bottom}`} />
              <text x={x} y={12} textAnchor={toLeft ? 'end' : 'start'}>
                {text}
              </text>
            </g>
          );
        })}
      </svg>
    </Plot>
  );
}
