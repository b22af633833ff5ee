import { memo, type ReactElement, type SVGProps } from 'react';
import type { Piece } from './layout/pieces.ts';
import { FONT, type Face } from './layout/queue.ts';

const Words = memo(function Words({
  face,
  pill,
}: {
  readonly face: Face;
  readonly pill: boolean;
}): ReactElement {
  const { density, title, amount, tagLine } = face;
  if (density === 'narrow') {
    return (
      <text fontSize={pill ? 11 : FONT.narrow}>
        <tspan className="chip-name" y={-2}>
          {title}
        </tspan>{' '}
        <tspan className="chip-size" x={0} y={10.5}>
          {amount}
        </tspan>
      </text>
    );
  }
  const stacked = density === 'snug' && tagLine !== '';
  return (
    <text fontSize={FONT[density]} y={stacked ? 0 : FONT[density] * 0.36}>
      <tspan className="chip-name">{title}</tspan> <tspan className="chip-size">{amount}</tspan>
      {tagLine !== '' && ' '}
      {tagLine !== '' && (
        <tspan
          className="chip-tags"
          fontSize={FONT.tag}
          {...(stacked ? { x: 0, y: 11.5 } : { dx: 2, dy: density === 'slim' ? -0.5 : -1.5 })}
        >
          {tagLine}
        </tspan>
      )}
    </text>
  );
});

const ROUND = new Set<Piece['look']>(['ioc', 'ioc-ghost', 'quote']);

/** Any piece: an order's chip, an IOC, a count or an away pill. */
export function Chip({ piece, ...rest }: { readonly piece: Piece } & SVGProps<SVGGElement>): ReactElement {
  const { x, y, width, height, look, countdown } = piece;
  return (
    <g
      className={`chip chip-${piece.taken ? 'ghost' : piece.routed ? 'ioc' : look} is-${piece.side}`}
      transform={`translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${piece.scale ?? 1})`}
      opacity={piece.opacity < 1 ? piece.opacity : undefined}
      data-order={piece.main ? piece.name : undefined}
      data-part-of={piece.partOf}
      data-venue={look === 'ioc' ? piece.venue : undefined}
      data-ioc={look === 'ioc' ? piece.name : undefined}
      data-slim={piece.slim}
      {...rest}
    >
      {piece.slim === 'quiet' && look !== 'crowd' && <title>{piece.name}</title>}
      {piece.slim === 'own' && (
        <rect
          className="chip-own"
          x={-width / 2 - 3}
          y={-height / 2 - 3}
          width={width + 6}
          height={height + 6}
          rx={ROUND.has(look) ? height / 2 + 3 : 7}
        />
      )}
      <rect
        className="chip-body"
        x={-width / 2}
        y={-height / 2}
        width={width}
        height={height}
        rx={ROUND.has(look) ? height / 2 : piece.slim ? 4 : 7}
      />
      {countdown !== undefined && piece.face.density === 'wide' && (
        <path
          className="chip-countdown"
          d={`M${5 - width / 2} ${height / 2 - 4} h${(width - 10) * countdown}`}
        />
      )}
      <Words face={piece.face} pill={look === 'quote'} />
    </g>
  );
}
