import { linkHorizontal } from 'd3-shape';
import type { ReactElement } from 'react';
import { clamp, onward, overlap, type Box, type Geometry } from './layout/geometry.ts';
import type { Piece } from './layout/pieces.ts';
import type { Band, Scene } from './layout/scene.ts';
import { textWidth } from './layout/text.ts';
import { orderKey, shownKey } from './layout/tokens.ts';

const link = linkHorizontal();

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

/** Longer bands come first, and each that shares a column with them is narrower, so that all their edges show. */
function bandBoxes(
  bands: readonly Band[],
  chips: ReadonlyMap<string, Piece>,
): { band: Band; chip: Piece; box: Box }[] {
  const boxes: { band: Band; chip: Piece; box: Box }[] = [];
  const hung = bands.flatMap((band) => {
    const chip = chips.get(band.key);
    return chip ? [{ band, chip, height: Math.abs(band.endY - chip.y) }] : [];
  });
  for (const { band, chip, height } of hung.sort((a, b) => b.height - a.height)) {
    const full = { x: chip.x, y: (band.endY + chip.y) / 2, width: chip.width - 4, height };
    const under = boxes.filter(
      (other) => !other.band.thin && overlap(other.box, full) > 12 * height ** 0.5,
    ).length;
    boxes.push({
      band,
      chip,
      box: { ...full, width: band.thin ? 8 : Math.max(14, full.width - 14 * under) },
    });
  }
  return boxes;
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
  const boxes = bandBoxes(scene.bands, chips);
  const taken = [...covers];
  const labels = boxes.flatMap(({ band, chip, box }) => {
    const y = clamp(band.endY - onward(chip.side) * 12, geometry.top + 10, geometry.bottom - 10);
    const spot = { x: box.x, y, width: textWidth(band.label, 12), height: 14 };
    if (band.thin || taken.some((other) => overlap(other, spot) > 0)) return [];
    taken.push(spot);
    return [{ band, chip, spot }];
  });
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
      {labels.map(({ band, chip, spot }) => (
        <text
          key={band.key}
          className={`band-label is-${band.lit ? 'ioc' : chip.side}`}
          x={spot.x}
          y={spot.y + 4}
          opacity={band.opacity}
        >
          {band.label}
        </text>
      ))}
      {scene.tethers.map((tether) => {
        const chip = chips.get(tether.chip);
        if (!chip) return null;
        const bandEnd = tether.fromBand ? scene.bands.find((band) => band.key === chip.key)?.endY : undefined;
        const x = chip.x + (Math.sign(tether.x - chip.x) * chip.width) / 2;
        const y = bandEnd === undefined ? chip.y : bandEnd - (onward(chip.side) * geometry.rowHeight) / 2;
        return (
          <g
            key={tether.key}
            className={`tether is-${chip.side}`}
            data-tether={chip.name}
            data-strong={tether.strong || undefined}
            opacity={tether.opacity}
          >
            <path d={link({ source: [x, y], target: [tether.x, tether.y] }) ?? ''} />
            <circle cx={tether.x} cy={tether.y} r={3} />
          </g>
        );
      })}
      {scene.pieces.map((twin) => {
        const ranked = twin.key === shownKey(twin.name) && chips.get(orderKey(twin.name));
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
