import { groups, pairs } from 'd3-array';
import type { ReactElement } from 'react';
import { bandBoxes, bandLabels, type BandBox } from './layout/bands.ts';
import type { Box, Geometry, Point } from './layout/geometry.ts';
import type { Scene } from './layout/scene.ts';
import { orderKey, shownKey, withKey } from './layout/token.ts';

export function Hatches({ id }: { readonly id: string }): ReactElement {
  return (
    <>
      {['buy', 'sell', 'ioc', 'grey'].map((tone) => (
        <pattern
          key={tone}
          id={`${id}${tone}`}
          className={`hatch is-${tone}`}
          width={7}
          height={7}
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <rect width={7} height={7} />
          <path d="M3.5 0v7" />
        </pattern>
      ))}
    </>
  );
}

/** Arches that join the parts of an order with reserve, over whoever stands between them. */
function Ties({ scene }: { readonly scene: Scene }): ReactElement[] {
  const parts = scene.pieces.filter((piece) => piece.inLine && (piece.main || piece.partOf !== undefined));
  return groups(parts, (piece) => piece.name).flatMap(([, own]) =>
    pairs(own).map(([a, b]) => {
      const [from, to] = [a.y - a.height / 2, b.y - b.height / 2];
      return (
        <path
          key={b.key}
          className={`tie is-${b.side}`}
          opacity={Math.min(a.opacity, b.opacity)}
          d={`M${a.x} ${from}C${a.x} ${from - 14} ${b.x} ${to - 14} ${b.x} ${to}`}
        />
      );
    }),
  );
}

/** A range's tether leaves from a corner of its band, which keeps it off the band's label. */
function tetherPath(hung: BandBox | undefined, chip: Point, { x, y }: Point): string {
  if (!hung) return `M${chip.x} ${chip.y}Q${chip.x} ${y} ${x} ${y}`;
  const { band, box } = hung;
  const corner = box.x + (Math.sign(x - box.x) * box.width) / 2;
  const middle = (corner + x) / 2;
  return `M${corner} ${band.endY}C${middle} ${band.endY} ${middle} ${y} ${x} ${y}`;
}

interface LinksProps {
  readonly id: string;
  readonly scene: Scene;
  readonly geometry: Geometry;
  /** What is drawn above, which labels keep clear of. */
  readonly covers: readonly Box[];
}

/** What lies behind the chips: range bands, peg tethers, and the joins from ranked to shown prices. */
export function Links({ id, scene, geometry, covers }: LinksProps): ReactElement {
  const chips = new Map(scene.pieces.map((piece) => [piece.key, piece]));
  const boxes = bandBoxes(scene);
  // Slim rows leave no room for a label beside a tether.
  const tethered = new Set(
    scene.tethers.flatMap(({ chip, fromBand }) => (fromBand && geometry.slim ? chip : [])),
  );
  const labels = bandLabels(
    boxes.filter(({ chip }) => !tethered.has(chip.key)),
    covers,
    geometry,
  );
  return (
    <g className="links" aria-hidden>
      {boxes.map(({ band, chip, box: { x, y, width, height } }) => {
        const tone = band.lit ? 'ioc' : chip.side;
        const grey = Math.abs(band.endY - band.greyY);
        const span = { x: x - width / 2, width, rx: 4 };
        return (
          <g
            key={band.key}
            className={`band is-${tone}`}
            data-range={chip.name}
            data-quiet={chip.slim && chip.slim === 'quiet'}
            opacity={band.opacity * chip.opacity}
          >
            <rect {...span} y={y - height / 2} height={height} fill={`url(#${id}${tone})`} />
            {grey > 0.5 && (
              <rect
                className="band-grey"
                {...span}
                y={Math.min(band.endY, band.greyY)}
                height={grey}
                fill={`url(#${id}grey)`}
              />
            )}
          </g>
        );
      })}
      {labels.map(({ band, chip, spot, lines }) => (
        <text
          key={band.key}
          className={`band-label is-${band.lit ? 'ioc' : chip.side}`}
          opacity={band.opacity}
        >
          {lines.map((words, index) => (
            <tspan key={words} x={spot.x} y={spot.y - spot.height / 2 + 10 + 12 * index}>
              {words}
            </tspan>
          ))}
        </text>
      ))}
      {scene.tethers.map((tether) => {
        const chip = chips.get(tether.chip);
        if (!chip) return null;
        const hung = tether.fromBand ? boxes.find(({ band }) => band.key === chip.key) : undefined;
        return (
          <g
            key={tether.key}
            className={`tether is-${chip.side}`}
            data-tether={chip.name}
            data-strong={tether.strong || undefined}
            opacity={tether.opacity}
          >
            <path d={tetherPath(hung, chip, tether)} />
            <circle cx={tether.x} cy={tether.y} r={3} />
          </g>
        );
      })}
      <Ties scene={scene} />
      {scene.pieces.map((twin) => {
        const ranked = twin.key === shownKey(twin.name) && withKey(scene.pieces, orderKey(twin.name));
        return (
          ranked && (
            <path
              key={twin.key}
              className={`join is-${twin.side}`}
              opacity={twin.opacity}
              d={`M${ranked.x} ${ranked.y}L${twin.x} ${twin.y}`}
            />
          )
        );
      })}
    </g>
  );
}
