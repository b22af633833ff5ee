import { range } from 'd3-array';
import { bandBoxes } from './bands.ts';
import type { Axis } from './frame.ts';
import {
  clamp,
  inView,
  mix,
  outward,
  STRIP_HEIGHT,
  TRAY_HEIGHT,
  type Box,
  type Geometry,
  type Point,
} from './geometry.ts';
import { placeNote, type Anchor, type Note } from './notes.ts';
import { TRAY_LABEL_WIDTH, type Piece } from './pieces.ts';
import type { Scene } from './scene.ts';
import type { Remark, Tone } from './story.ts';
import { iocKey, laneOf, shownKey, withKey } from './token.ts';

/** A cubic curve. */
export type Curve = readonly [Point, Point, Point, Point];

export interface Arrow {
  readonly kind: 'arrow' | 'barred' | 'trail';
  readonly tone: Tone;
  readonly curve: Curve;
}

/** The explanation that is laid over a scene. */
export interface Marks {
  readonly rings: readonly { readonly on: string; readonly tone: Tone }[];
  readonly arrows: readonly Arrow[];
  readonly notes: readonly Note[];
}

export function pointOn([a, b, c, d]: Curve, t: number): Point {
  const s = 1 - t;
  const along = (axis: keyof Point): number =>
    s ** 3 * a[axis] + 3 * s * s * t * b[axis] + 3 * s * t * t * c[axis] + t ** 3 * d[axis];
  return { x: along('x'), y: along('y') };
}

/** Between the two sides. Along one row it arches over, so that the price stays readable. */
function across(from: Piece, to: Piece, geometry: Geometry): Curve {
  const heading = Math.sign(to.x - from.x);
  const rise = Math.sign(to.y - from.y);
  const arch = from.y - geometry.rowHeight < geometry.top ? 1 : -1;
  const [leave, enter] = rise === 0 ? [arch, arch] : [rise, -rise];
  const start = { x: from.x + heading * (from.width / 2 - 16), y: from.y + leave * (from.height / 2 + 1) };
  const end = { x: to.x - heading * (to.width / 2 - 18), y: to.y + enter * (to.height / 2 + 4) };
  // A straight way across several rows would strike out a price, so it crosses the axis between two rows and then turns.
  if (Math.abs(to.y - from.y) > 1.5 * geometry.rowHeight)
    return [start, { x: mix(start.x, end.x, 0.75), y: start.y }, { x: end.x, y: start.y }, end];
  const bow = geometry.slim ? 5 : 12;
  const reach = rise === 0 ? bow : clamp(Math.abs(end.y - start.y) / 2, 12, 40);
  return [
    start,
    { x: start.x + heading * 16, y: start.y + leave * reach },
    { x: end.x - heading * 16, y: end.y + enter * reach },
    end,
  ];
}

/** From where a piece was to its edge; null if it has not changed rows. */
function trailOf(from: Piece, to: Piece): Curve | null {
  const rise = Math.sign(Math.round(to.y - from.y));
  if (rise === 0) return null;
  const end = { x: to.x, y: to.y - rise * (to.height / 2 + 4) };
  const start = { x: from.x, y: from.y - rise * 8 };
  const bend = Math.abs(end.x - start.x) > 20 ? start.y : (start.y + end.y) / 2;
  return [start, { x: (start.x + end.x) / 2, y: start.y }, { x: end.x, y: bend }, end];
}

export function marksOf(
  story: readonly Remark[],
  before: Scene,
  scene: Scene,
  axis: Axis,
  geometry: Geometry,
): Marks {
  const find = (among: Scene, key: string | null): Piece | undefined => withKey(among.pieces, key);
  const seen = (piece: Piece): boolean => piece.price === null || inView(geometry, piece.y);

  const arrows = story.flatMap((remark): Arrow[] => {
    const { kind, tone } = remark;
    if (remark.kind === 'trail') {
      const to = find(scene, remark.on);
      const from = to && (find(before, remark.on) ?? find(before, iocKey(to.name)));
      if (!from || !to) return [];
      // An order that shows at another price has a second chip, which the trail must stop short of.
      const twin = find(scene, shownKey(to.name));
      const curve = trailOf(from, twin && (twin.y - from.y) * (to.y - twin.y) > 0 ? twin : to);
      return curve ? [{ kind: 'trail', tone, curve }] : [];
    }
    if (kind !== 'arrow' && kind !== 'barred') return [];
    const [from, to] = [find(scene, remark.from) ?? find(before, remark.from), find(scene, remark.to)];
    return from && to ? [{ kind, tone, curve: across(from, to, geometry) }] : [];
  });

  const { centre, top, bottom, width, axis: half } = geometry;
  const taken: Box[] = [
    ...scene.pieces.filter(seen),
    { x: centre, y: (top + bottom) / 2, width: 2 * half - 8, height: bottom - top },
    { x: centre, y: bottom + STRIP_HEIGHT / 2, width, height: STRIP_HEIGHT / 2 },
    {
      x: TRAY_LABEL_WIDTH / 2,
      y: geometry.height - TRAY_HEIGHT / 2,
      width: TRAY_LABEL_WIDTH,
      height: TRAY_HEIGHT,
    },
    ...arrows.flatMap(({ curve }) =>
      range(0, 1.01, 0.125).map((t) => ({ ...pointOn(curve, t), width: 10, height: 10 })),
    ),
  ];
  const chips = new Map(scene.pieces.map((piece) => [piece.key, piece]));
  const links = [
    ...bandBoxes(scene).map(({ box }) => box),
    ...scene.tethers.flatMap(({ chip, x, y }) => {
      const from = chips.get(chip);
      return from ? { x: (x + from.x) / 2, y, width: Math.abs(x - from.x), height: 16 } : [];
    }),
  ];
  const anchorOf = (key: string | null): Anchor | null => {
    const [piece, gone] = [find(scene, key), find(before, key)];
    // A pulled quote leaves nothing to point at but the edge of its row.
    const pulled = gone?.look === 'quote' && {
      ...gone,
      x: gone.x + (outward(gone.side) * gone.width) / 2,
      width: 0,
    };
    const anchor = piece ?? pulled;
    if (!anchor || !seen(anchor)) return null;
    return {
      ...anchor,
      heading:
        anchor.price === null
          ? 1
          : outward(laneOf(anchor)) * (anchor.look === 'quote' || anchor.venue !== undefined ? -1 : 1),
    };
  };
  const rowAnchor = (y: number): Anchor | null =>
    inView(geometry, y) ? { x: centre, y, width: 2 * half - 12, height: 24, side: 'sell', heading: 1 } : null;
  const notes: Note[] = [];
  for (const remark of story) {
    if (remark.kind !== 'note' && remark.kind !== 'print') continue;
    const anchor = anchorOf(remark.on) ?? (remark.kind === 'print' ? rowAnchor(axis.y(remark.price)) : null);
    if (!anchor) continue;
    const place = (text: string): Note =>
      placeNote(text, remark.tone, anchor, [...taken, ...notes], links, geometry);
    const note = place(remark.text);
    // In a crowd, a note names its chip instead of pointing across others.
    const title = note.obstructed && remark.kind === 'note' ? find(scene, remark.on)?.face.title : undefined;
    notes.push(title === undefined ? note : place(`${title}: ${remark.text}`));
  }
  return { rings: story.filter((remark) => remark.kind === 'ring'), arrows, notes };
}
