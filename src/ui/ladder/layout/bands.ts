import { clamp, onward, overlap, type Box, type Geometry } from './geometry.ts';
import type { Piece } from './pieces.ts';
import type { Band, Scene } from './scene.ts';
import { shorten, textWidth } from './text.ts';

export interface BandBox {
  readonly band: Band;
  readonly chip: Piece;
  readonly box: Box;
}

/** Longer bands come first, and one that lies on top of them is narrower, so that all their edges show. */
export function bandBoxes({ bands, pieces }: Scene): BandBox[] {
  const hung = bands.flatMap((band) => {
    const chip = pieces.find((piece) => piece.key === band.key);
    return chip ? [{ band, chip, height: Math.abs(band.endY - chip.y) }] : [];
  });
  const boxes: BandBox[] = [];
  for (const { band, chip, height } of hung.sort((a, b) => b.height - a.height)) {
    const full = { x: chip.x, y: (band.endY + chip.y) / 2, width: Math.min(chip.width - 6, 72), height };
    const under = boxes.filter(
      ({ box }) => overlap(box, { ...full, width: full.width / 2 }) > 0 && box.width > 8,
    );
    const width = band.thin ? 8 : Math.max(14, full.width - 14 * under.length);
    boxes.push({ band, chip, box: { ...full, width } });
  }
  return boxes;
}

export interface BandLabel extends BandBox {
  readonly lines: readonly string[];
  readonly spot: Box;
}

/** Names each band at its far end, in as many words as fit, unless something is drawn there. */
export function bandLabels(
  boxes: readonly BandBox[],
  covers: readonly Box[],
  geometry: Geometry,
): BandLabel[] {
  const taken = [...covers];
  return boxes.flatMap(({ band, chip, box }) => {
    const wordings = [
      [`${shorten(chip.name, 6)}’s range`, `to ${band.end}`],
      ['range', `to ${band.end}`],
      [band.end],
    ];
    const widthOf = (lines: readonly string[]): number =>
      Math.max(...lines.map((line) => textWidth(line, 11.5)));
    const lines = wordings.find((each) => !geometry.slim && widthOf(each) <= box.width + 4) ?? [band.end];
    const inset = geometry.slim ? 11 : 16;
    const y = clamp(band.endY - onward(chip.side) * inset, geometry.top + inset, geometry.bottom - inset);
    const spot = { x: box.x, y, width: widthOf(lines), height: 12 * lines.length };
    if (band.thin || taken.some((other) => overlap(other, spot) > 0)) return [];
    taken.push(spot);
    return [{ band, chip, box, lines, spot }];
  });
}
