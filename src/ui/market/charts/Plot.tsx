import { least } from 'd3-array';
import { useState, type KeyboardEvent, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import type { Readout } from './layout/readout.ts';
import type { Box, Tick } from './layout/scales.ts';
import type { Room } from './useRoom.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

interface PlotProps<Stop extends { readonly x: number }> {
  readonly label: string;
  readonly room: Room;
  readonly box: Box;
  /** From left to right. */
  readonly stops: readonly Stop[];
  /** A stop that the pointer is right on, which wins over the nearest across. */
  readonly aim?: (point: Point) => Stop | undefined;
  readonly read: (stop: Stop, point: Point | null) => Readout;
  readonly onGo: (stop: Stop) => void;
  readonly children: ReactNode;
}

const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

/** A picture with a crosshair, which the pointer or the arrow keys move. A click or Enter goes there. */
export function Plot<Stop extends { readonly x: number }>(props: PlotProps<Stop>): ReactElement {
  const { room, box, stops, aim, read, onGo } = props;
  const [point, setPoint] = useState<Point | null>(null);
  /** The keys' place, counted back from the last stop. */
  const [back, setBack] = useState<number | null>(null);

  const stopAt = (at: Point): Stop | undefined =>
    aim?.(at) ?? least(stops.toReversed(), ({ x }) => Math.abs(x - at.x));
  const stop = point ? stopAt(point) : stops[Math.max(0, stops.length - 1 - (back ?? 0))];
  const index = stop ? stops.indexOf(stop) : 0;
  const readout = stop ? read(stop, point) : [];

  const pointOf = ({ clientX, clientY, currentTarget }: MouseEvent): Point => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: (clientX - left) / room.unit, y: (clientY - top) / room.unit };
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const by = KEY_STEPS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    if (by === undefined && event.key !== 'Enter' && event.key !== 'Escape') return;
    // After a click the arrows still step the timeline, as they do everywhere else.
    if (point && back === null) return event.key === 'Escape' ? setPoint(null) : undefined;
    setPoint(null);
    if (event.key === 'Escape') return setBack(null);
    event.preventDefault();
    if (by !== undefined)
      return setBack(Math.max(0, Math.min(stops.length - 1, stops.length - 1 - index - by)));
    if (!stop) return;
    onGo(stop);
    setBack(0);
  };

  return (
    <div
      className="plot"
      role="slider"
      tabIndex={0}
      aria-label={`${props.label}. Arrow keys choose, and Enter goes there.`}
      aria-valuemin={0}
      aria-valuemax={Math.max(0, stops.length - 1)}
      aria-valuenow={index}
      aria-valuetext={readout.join('. ')}
      onPointerMove={(event) => event.pointerType !== 'touch' && setPoint(pointOf(event))}
      onPointerLeave={() => setPoint(null)}
      onFocus={(event) => event.currentTarget.matches(':focus-visible') && setBack(0)}
      onBlur={() => setBack(null)}
      onKeyDown={onKeyDown}
      onClick={(event) => {
        const chosen = stopAt(pointOf(event));
        if (chosen) onGo(chosen);
      }}
    >
      {props.children}
      {stop && (point || back !== null) && (
        <>
          <div
            className="plot-crosshair"
            style={{
              left: stop.x * room.unit,
              top: box.top * room.unit,
              height: (box.bottom - box.top) * room.unit,
            }}
          />
          <div
            className="plot-readout"
            style={
              stop.x > room.width / 2
                ? { right: (room.width - stop.x + 10) * room.unit }
                : { left: (stop.x + 10) * room.unit }
            }
          >
            {readout.map((text, line) => (
              <p key={line}>{text}</p>
            ))}
          </div>
        </>
      )}
    </div>
  );
}

export function Axes({
  box,
  across,
  up,
}: {
  box: Box;
  across: readonly Tick[];
  up: readonly Tick[];
}): ReactElement {
  const grid = [
    ...up.map(({ at }) => `M${box.left},${at.toFixed(1)}H${box.right}`),
    ...across.map(({ at }) => `M${at.toFixed(1)},${box.bottom}v3`),
    `M${box.left},${box.bottom}H${box.right}`,
  ];
  return (
    <g className="plot-axes">
      <path d={grid.join('')} />
      {up.map(({ at, label }) => (
        <text key={label} x={box.left - 5} y={at} dy="0.35em" textAnchor="end">
          {label}
        </text>
      ))}
      {across.map(({ at, label }) => (
        <text key={label} x={at} y={box.bottom + 14} textAnchor="middle">
          {label}
        </text>
      ))}
    </g>
  );
}
