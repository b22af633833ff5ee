import { least, max, sum } from 'd3-array';
import type { Side } from '../../../engine/side.ts';
import { clamp, onward, overlap, mix, type Box, type Geometry, type Point } from './geometry.ts';
import type { Tone } from './story.ts';
import { textWidth } from './text.ts';

export interface Note extends Box {
  readonly lines: readonly string[];
  readonly tone: Tone;
  readonly fontSize: number;
  /** Where its pointer ends. */
  readonly target: Point;
  /** Whether a pointer to the target would run over something else. */
  readonly obstructed: boolean;
}

/** `heading` is the way along its row in which there is likely to be room. */
export type Anchor = Box & { readonly side: Side; readonly heading: number };

/** A pointer that runs over another chip would seem to point at that one. */
const CROSSING_COST = 600;

/** A pointer from another row keeps this far from a chip's ends, where it could mean the next in line. */
const CORNER = 18;

/** Puts a note beside its anchor, on the nearest spot that covers least. It would rather cover `links` than what is `taken`. */
export function placeNote(
  text: string,
  tone: Tone,
  anchor: Anchor,
  taken: readonly Box[],
  links: readonly Box[],
  geometry: Geometry,
): Note {
  const lines = text.split('\n');
  const fontSize = tone === 'trade' ? 16 : 13;
  const width = (max(lines, (line) => textWidth(line, fontSize)) ?? 0) + 10;
  const height = lines.length * (fontSize + 1) + (lines.length > 1 ? 5 : 8);

  const [beside, flush] = [(anchor.width + width) / 2 + 9, (width - anchor.width) / 2];
  const step = Math.max(geometry.rowHeight, (anchor.height + height) / 2 + 6);
  const spots = [0, -1, 1, -2, 2, -3, 3].flatMap((rows) =>
    [beside, flush, 0, flush + 36, beside + 40, beside + 80, beside + 130].map((shift) => ({
      x: clamp(anchor.x + anchor.heading * shift, 1 + width / 2, geometry.width - 1 - width / 2),
      y: clamp(
        anchor.y + rows * onward(anchor.side) * step,
        geometry.top + height / 2,
        geometry.height - height / 2,
      ),
      width,
      height,
    })),
  );
  const targetOf = ({ x, y }: Point): Point => {
    const isLevel = Math.abs(y - anchor.y) < anchor.height / 2;
    const reach = Math.max(0, anchor.width / 2 - (isLevel ? 0 : CORNER));
    return {
      x: clamp(x, anchor.x - reach, anchor.x + reach),
      y: clamp(y, anchor.y - anchor.height / 2, anchor.y + anchor.height / 2),
    };
  };
  const crossings = (spot: Box): number => {
    const target = targetOf(spot);
    const pointer = [0.2, 0.4, 0.6].map((part) => ({
      x: mix(target.x, clamp(target.x, spot.x - width / 2, spot.x + width / 2), part),
      y: mix(target.y, clamp(target.y, spot.y - height / 2, spot.y + height / 2), part),
      width: 1,
      height: 1,
    }));
    return taken.filter((box) => box.height > 10 && pointer.some((dot) => overlap(dot, box) > 0)).length;
  };
  const cost = (spot: Box): number => {
    const gap = Math.max(0, Math.abs(spot.x - anchor.x) - beside) + Math.abs(spot.y - anchor.y);
    // On another row, a note next to a chip would seem to speak of that chip.
    const padded = { ...spot, width: width + (spot.y === anchor.y ? 4 : 48), height: height + 2 };
    return (
      gap +
      CROSSING_COST * crossings(spot) +
      Math.abs(spot.x - anchor.x) / 8 +
      sum(taken, (box) => overlap(padded, box)) / 2 +
      sum(links, (box) => overlap(spot, box)) / 20 +
      overlap(spot, anchor)
    );
  };
  const spot = least(spots, cost) as Box;
  return { ...spot, lines, tone, fontSize, target: targetOf(spot), obstructed: crossings(spot) > 0 };
}
