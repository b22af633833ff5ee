import { min } from 'd3-array';
import { useId, type ReactElement } from 'react';
import type { Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import { Chip } from './Chip.tsx';
import { ArrowMark, NoteMark, Ring } from './Explanation.tsx';
import { bandBoxes } from './layout/bands.ts';
import { inView, STRIP_HEIGHT } from './layout/geometry.ts';
import { wayBack } from './layout/marketFrame.ts';
import { countWhere, outliersOf } from './layout/outliers.ts';
import type { Piece } from './layout/pieces.ts';
import { pictureOf, type Stage } from './layout/stage.ts';
import { orderKey, withKey } from './layout/token.ts';
import { Hatches, Links } from './Links.tsx';
import { Headings, Legend, More, Tray } from './Margins.tsx';
import { Bounds, SpreadShade } from './Market.tsx';
import { Pill } from './Pill.tsx';
import { pressable } from './press.ts';
import { PriceCursor } from './PriceCursor.tsx';
import { Prices, Rows } from './Rows.tsx';

export interface PictureProps {
  readonly stage: Stage;
  readonly progress: number;
  readonly onPress: (piece: Piece, element: Element) => void;
  readonly onPick: (side: Side, price: Price) => void;
  /** Whether a picked row goes to a ticket. */
  readonly pickable?: boolean;
  readonly onScroll: (rows: number) => void;
  readonly onMoveQuote?: (venue: string, side: Side, price: Price) => void;
}

/** The whole ladder at one moment, as one SVG element. */
export function Picture({
  stage,
  progress,
  onPress,
  onPick,
  pickable,
  onScroll,
  onMoveQuote,
}: PictureProps): ReactElement {
  const id = useId();
  const { geometry, marks, cue } = stage;
  const { width, height, top, bottom, centre, trayHeight } = geometry;
  const { scene, axis, raised, told } = pictureOf(stage, progress);

  const tray = new Set(
    [...stage.scene.pieces, ...stage.otherScene.pieces]
      .filter((piece) => piece.price === null)
      .map((piece) => piece.key),
  );
  const nearTray = (piece: Piece): boolean => piece.price === null || (progress < 1 && tray.has(piece.key));
  const pieces = scene.pieces.filter((piece) => nearTray(piece) || inView(geometry, piece.y));
  const held = stage.scene.pieces.filter((piece) => piece.price === null);
  const trayTop = (min(held, (piece) => piece.y) ?? height - trayHeight / 2) - trayHeight / 2;
  const covers = [
    ...pieces,
    ...(told > 0
      ? [...marks.notes, ...marks.arrows.map(({ curve }) => ({ ...curve[0], width: 8, height: 8 }))]
      : []),
  ];
  const outliers = outliersOf(stage).filter(({ key }) => !pieces.some((piece) => piece.key === key));
  const back = wayBack(stage.frame, geometry.capacity);
  const pointedAt = (piece: Piece): boolean =>
    cue.pointAt.includes(piece.name) && (piece.key === orderKey(piece.name) || piece.look === 'quote');

  const draw = (piece: Piece): ReactElement => {
    const { key, look, price, description } = piece;
    if (piece.taken) return <Chip key={key} piece={piece} role="img" aria-label={`${description}, taken`} />;
    if (look === 'quote' && price !== null)
      return (
        <Pill key={key} {...{ piece, price, axis }} onMove={piece.count > 1 ? undefined : onMoveQuote} />
      );
    return <Chip key={key} piece={piece} {...pressable(description, (element) => onPress(piece, element))} />;
  };
  const isRaised = (piece: Piece): number => raised.indexOf(piece.key);

  return (
    <svg
      className="ladder-picture"
      viewBox={`0 0 ${width} ${height}`}
      role="group"
      aria-label="Order book ladder"
      data-moving={progress < 1}
      data-market={geometry.slim || undefined}
    >
      <defs>
        <Hatches id={id} />
        <clipPath id={`${id}rows`}>
          <rect y={top - 2} width={width} height={bottom - top + 4} />
        </clipPath>
      </defs>
      <Headings geometry={geometry} sparse={stage.frame.sparse} />
      {cue.view === 'exchange' && <Legend id={id} geometry={geometry} />}
      <g clipPath={`url(#${id}rows)`}>
        {scene.spread && (
          <SpreadShade
            spread={scene.spread}
            axis={axis}
            geometry={geometry}
            covers={[...covers, ...bandBoxes(scene).map(({ box }) => box)]}
          />
        )}
        <Rows {...{ axis, geometry, onPick }} />
        <path className="row-line" d={`M0 ${bottom}H${width}`} />
        <Links {...{ id, scene, geometry, covers }} />
        <Prices {...{ axis, geometry }} nbbo={scene.nbbo} />
      </g>
      {outliers.map(({ key, x, y }) => (
        <rect
          key={key}
          className="outlier-ground"
          x={x < centre ? 0 : centre}
          y={y - STRIP_HEIGHT / 2 + 1}
          width={centre}
          height={STRIP_HEIGHT - 2}
        />
      ))}
      <More where="above" count={countWhere(stage, (y) => y < top)} {...{ geometry, back, onScroll }} />
      <More where="below" count={countWhere(stage, (y) => y > bottom)} {...{ geometry, back, onScroll }} />
      <Tray
        geometry={geometry}
        top={trayTop}
        words={
          cue.view === 'public'
            ? ['Public view', 'only shown sizes, quotes and trades']
            : [
                held.every((piece) => piece.look !== 'ghost') ? 'Held off the book' : 'Off the book',
                held.length === 0 ? 'none' : undefined,
              ]
        }
      />
      {scene.pieces.length === 0 && !geometry.slim && (
        <g className="hint">
          <text x={centre / 2} y={(top + bottom) / 2 - 12}>
            Click a row here to buy
          </text>
          <text x={centre * 1.5} y={(top + bottom) / 2 - 12}>
            Click a row here to sell
          </text>
        </g>
      )}
      {pieces.filter(pointedAt).map((piece) => (
        <Ring key={piece.key} piece={piece} kind="ring-halo" />
      ))}
      <g>{[...pieces.toSorted((a, b) => isRaised(a) - isRaised(b)), ...outliers].map(draw)}</g>
      {pickable && <PriceCursor {...{ axis, geometry, onPick, onScroll }} />}
      <g className="overlay">
        {pieces.map((piece) =>
          pointedAt(piece) ? (
            <Ring key={piece.key} piece={piece} kind="ring-pointed" />
          ) : (
            piece.main &&
            piece.name === cue.selected && <Ring key={piece.key} piece={piece} kind="ring-selected" />
          ),
        )}
        <Bounds bounds={stage.bounds} {...{ axis, geometry, covers }} />
        {told > 0 && (
          <g opacity={told}>
            {marks.rings.map(({ on, tone }) => {
              const piece = withKey(pieces, on);
              return piece && <Ring key={on} piece={piece} kind={`tone-${tone}`} />;
            })}
            <g clipPath={`url(#${id}rows)`}>
              {marks.arrows.map((arrow, index) => (
                <ArrowMark key={index} arrow={arrow} />
              ))}
            </g>
            {marks.notes.map((note, index) => (
              <NoteMark key={index} note={note} />
            ))}
          </g>
        )}
      </g>
    </svg>
  );
}
