import type { ReactElement } from 'react';
import { clamp } from './layout/geometry.ts';
import { pointOn, type Arrow } from './layout/marks.ts';
import type { Note } from './layout/notes.ts';
import type { Piece } from './layout/pieces.ts';

export function Ring({ piece, kind }: { readonly piece: Piece; readonly kind: string }): ReactElement {
  const [width, height] = [piece.width + 6, piece.height + 6];
  const rx = piece.look === 'quote' || piece.look === 'ioc' ? height / 2 : 10;
  return (
    <rect
      className={`ring ${kind}`}
      x={piece.x - width / 2}
      y={piece.y - height / 2}
      {...{ width, height, rx }}
    />
  );
}

export function ArrowMark({ arrow: { kind, tone, curve } }: { readonly arrow: Arrow }): ReactElement {
  const [a, b, c, end] = curve;
  const [near, bar] = [pointOn(curve, 0.9), pointOn(curve, 0.14)];
  const angle = (Math.atan2(end.y - near.y, end.x - near.x) * 180) / Math.PI;
  return (
    <g className={`arrow arrow-${kind} tone-${tone}`}>
      <path className="arrow-line" d={`M${a.x} ${a.y}C${b.x} ${b.y} ${c.x} ${c.y} ${end.x} ${end.y}`} />
      <path
        className="arrow-head"
        d="M3 0L-8 -5.5V5.5Z"
        transform={`translate(${end.x} ${end.y}) rotate(${angle})`}
      />
      {kind === 'barred' && (
        <g className="arrow-bar" transform={`translate(${bar.x} ${bar.y})`}>
          <circle r={9} />
          <path d="M-3.5 -3.5l7 7M3.5 -3.5l-7 7" />
        </g>
      )}
    </g>
  );
}

export function NoteMark({ note }: { readonly note: Note }): ReactElement {
  const { x, y, width, height, lines, fontSize, target } = note;
  const start = {
    x: clamp(target.x, x - width / 2 + 8, x + width / 2 - 8),
    y: clamp(target.y, y - height / 2 + 8, y + height / 2 - 8),
  };
  const length = Math.hypot(target.x - start.x, target.y - start.y) || 1;
  const [dx, dy] = [(6 * (target.x - start.x)) / length, (6 * (target.y - start.y)) / length];
  return (
    <g className={`note tone-${note.tone}`}>
      {!note.obstructed && (
        <path
          d={`M${start.x + dy} ${start.y - dx}L${target.x} ${target.y}L${start.x - dy} ${start.y + dx}`}
        />
      )}
      <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={6} />
      <text fontSize={fontSize}>
        {lines.map((line, index) => (
          <tspan key={line} x={x} y={y + (index - (lines.length - 1) / 2) * (fontSize + 1) + fontSize * 0.35}>
            {line}
          </tspan>
        ))}
      </text>
    </g>
  );
}
