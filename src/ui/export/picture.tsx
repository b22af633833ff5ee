import type { ReactElement } from 'react';
import { formatTime } from '../../engine/clock.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import type { Session } from '../session/types.ts';
import { CREDIT, nbboOf, rulesOf, sourceOf } from './captions.ts';
import { draw, Still, stillOf } from './draw.tsx';
import { FONTS } from './palette.ts';
import { wrap } from './wrap.ts';

const WIDTH = 800;
const MARGIN = 20;
const INNER = WIDTH - 2 * MARGIN;
const LADDER = { top: 74, height: 410, spareRows: 20 };
const PNG_SCALE = 2.5;

const SOFT = { fill: 'var(--ink-soft)', fontSize: 13 };

/** The market sees no headline and no rule, so neither does a picture of its view. */
function captionOf({ entries, position }: Snapshot, view: Session['view']): [string, string, string] {
  const entry = entries.find(({ beat }) => beat === position);
  if (!entry) return ['', 'Nothing has happened yet.', ''];
  if (view === 'public') return ['', entry.publicSentence ?? 'The market sees nothing of this beat.', ''];
  return [entry.headline, entry.sentence, sourceOf(entry)];
}

/** The ladder at a beat, with its NBBO and sentence, as an SVG file. */
export function pictureSvg(
  snapshot: Snapshot,
  { view, selected }: Pick<Session, 'view' | 'selected'>,
): string {
  const stage = stillOf({ snapshot, view, selected, width: INNER, height: LADDER.height }, LADDER.spareRows);
  const { bid, offer, alarm } = nbboOf(snapshot.book);
  const [headline, sentence, source] = captionOf(snapshot, view);
  const title = wrap(snapshot.title ?? 'An order book', 17, INNER - 220, 1).join('');
  const right = { x: WIDTH - MARGIN, textAnchor: 'end', style: SOFT } as const;

  let y = LADDER.top + stage.geometry.height + 6;
  const paragraph = (text: string, fontSize: number, fontWeight: number): ReactElement[] =>
    wrap(text, fontSize, INNER, 12).map((line, index) => (
      <text key={index} x={MARGIN} y={(y += fontSize + 7)} style={{ fontSize, fontWeight }}>
        {line}
      </text>
    ));
  const [heading, words] = [paragraph(headline, 18, 700), paragraph(sentence, 16, 400)];
  const height = y + 44;

  return draw(
    <svg
      width={WIDTH}
      height={height}
      viewBox={`0 0 ${WIDTH} ${height}`}
      fontFamily={FONTS}
      style={{ fill: 'var(--ink)' }}
    >
      <title>{title}</title>
      <desc>{sentence}</desc>
      <rect width={WIDTH} height={height} style={{ fill: 'var(--panel)' }} />
      <text x={MARGIN} y={30} style={{ fontSize: 16, fontWeight: 700 }}>
        {title}
      </text>
      <text y={30} {...right}>
        {rulesOf(snapshot.settings)}
      </text>
      <text x={MARGIN} y={60} style={SOFT}>
        NBBO
      </text>
      <text x={MARGIN + 48} y={62} style={{ fontSize: 22, fontWeight: 700 }}>
        <tspan style={{ fill: 'var(--buy)' }}>{bid}</tspan>
        <tspan style={{ fill: SOFT.fill, fontWeight: 400 }}>{'\u00A0×\u00A0'}</tspan>
        <tspan style={{ fill: 'var(--sell)' }}>{offer}</tspan>
        <tspan dx={12} style={{ fill: alarm === 'CROSSED' ? 'var(--bad)' : 'var(--warn)', fontSize: 14 }}>
          {alarm}
        </tspan>
      </text>
      <text y={60} {...right}>
        {`Beat ${snapshot.position} of ${snapshot.length} · ${formatTime(snapshot.book.time)} · ${view} view`}
      </text>
      <svg x={MARGIN} y={LADDER.top} width={INNER} height={stage.geometry.height}>
        <Still stage={stage} />
      </svg>
      {heading}
      {words}
      <text x={MARGIN} y={y + 26} style={SOFT}>
        {source}
      </text>
      <text y={y + 26} {...right}>
        {CREDIT}
      </text>
    </svg>,
  );
}

export function svgAddress(svg: string): string {
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
}

export async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = svgAddress(svg);
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = Math.floor(image.width * PNG_SCALE);
  canvas.height = Math.floor(image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!png) throw new Error('The browser could not make a PNG. Save the SVG instead.');
  return png;
}
