import { memo, type ReactElement } from 'react';
import { laneWidth, MARGIN, STRIP_HEIGHT, xAt, type Geometry } from './layout/geometry.ts';
import { TRAY_LABEL_WIDTH } from './layout/pieces.ts';
import { textWidth } from './layout/text.ts';
import { pressable } from './press.ts';

export const Headings = memo(function Headings({
  geometry,
  sparse,
}: {
  readonly geometry: Geometry;
  readonly sparse?: boolean;
}): ReactElement {
  const y = geometry.top - 8;
  return (
    <g className="headings">
      <text x={2 * MARGIN} y={y}>
        AWAY
      </text>
      <text x={xAt(geometry, 'buy', 10)} y={y} textAnchor="end">
        {laneWidth(geometry) > 270 && <tspan className="aside">first in line nearest the price · </tspan>}
        <tspan className="is-buy">BUYERS</tspan>
      </text>
      <text className="is-sell" x={xAt(geometry, 'sell', 10)} y={y}>
        SELLERS
        {sparse && laneWidth(geometry) > 240 && <tspan className="aside"> · empty prices are left out</tspan>}
      </text>
      <text x={geometry.width - 2 * MARGIN} y={y} textAnchor="end">
        AWAY
      </text>
    </g>
  );
});

const KEYS = {
  buy: ['shown', 'hidden', 'range'],
  sell: ['peg', 'generated IOC'],
} as const;

export const Legend = memo(function Legend({
  id,
  geometry,
}: {
  readonly id: string;
  readonly geometry: Geometry;
}): ReactElement {
  // The keys close up on a narrow ladder, to keep clear of the button in the middle.
  const tight = laneWidth(geometry) < (geometry.slim ? 300 : 215);
  const left = geometry.slim && laneWidth(geometry) > 235 ? ['yours', ...KEYS.buy] : KEYS.buy;
  const [swatch, before, after] = tight ? [10, 3, 6] : [18, 5, 11];
  const widthOf = (words: readonly string[]): number =>
    words.reduce((total, word) => total + textWidth(word, 11) + swatch + before + after, 0);
  const entries = (words: readonly string[], start: number): ReactElement[] =>
    words.map((word, index) => (
      <g
        key={word}
        className={`key-${word.split(' ')[0]}`}
        transform={`translate(${start + widthOf(words.slice(0, index))} ${geometry.bottom + STRIP_HEIGHT / 2})`}
      >
        {word === 'peg' ? (
          <path d={`M0 0h${swatch + 1}`} />
        ) : (
          <rect y={-5} width={swatch} height={10} rx={3} fill={`url(#${id}buy)`} />
        )}
        <text x={swatch + before} y={4}>
          {word}
        </text>
      </g>
    ));
  return (
    <g className="legend" aria-hidden>
      {[...entries(left, 2 * MARGIN), ...entries(KEYS.sell, geometry.width - widthOf(KEYS.sell))]}
    </g>
  );
});

/** `top` rises above the tray's usual edge while a crowded tray is open. */
export function Tray({
  geometry,
  top,
  words,
}: {
  readonly geometry: Geometry;
  readonly top: number;
  readonly words: readonly [string, string?];
}): ReactElement {
  const y = geometry.height - geometry.trayHeight / 2 + 4.5;
  return (
    <g className="tray">
      <rect y={top} width={geometry.width} height={geometry.height - top} />
      <text x={2 * MARGIN} y={y}>
        {words[0]}
      </text>
      <text className="aside" x={TRAY_LABEL_WIDTH} y={y}>
        {words[1]}
      </text>
    </g>
  );
}

interface MoreProps {
  readonly geometry: Geometry;
  readonly where: 'above' | 'below';
  readonly count: number;
  /** How far it is to a market that has been scrolled out of view. */
  readonly back?: number;
  readonly onScroll: (rows: number) => void;
}

/** Says how many orders and quotes lie out of view, and scrolls toward them. */
export function More({ geometry, where, count, back = 0, onScroll }: MoreProps): ReactElement | null {
  const heading = where === 'above' ? -1 : 1;
  const returns = back * heading > 0;
  if (count === 0 && !returns) return null;
  const y = (where === 'above' ? 0 : geometry.bottom) + STRIP_HEIGHT / 2;
  const scroll = (): void => onScroll(returns ? back : heading * Math.ceil(geometry.capacity / 2));
  return (
    <g
      className="more"
      transform={`translate(${geometry.centre} ${y})`}
      {...pressable(returns ? 'Back to the NBBO' : `${count} ${where}, out of view`, scroll)}
    >
      <rect x={-42} y={-12} width={84} height={24} rx={12} />
      <path d={`M-35 ${-2 * heading}l4 ${4 * heading}l4 ${-4 * heading}`} />
      <text x={6} y={4}>
        {returns ? 'NBBO' : `${count} ${where}`}
      </text>
    </g>
  );
}
