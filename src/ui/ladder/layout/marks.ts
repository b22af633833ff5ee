import { least, max, range, sum } from 'd3-array';
import { formatPrice, type Price } from '../../../engine/price.ts';
import type { Side } from '../../../engine/side.ts';
import type { OrderView } from '../../../timeline/snapshot.ts';
import type { Axis } from './frame.ts';
import {
  clamp,
  inView,
  MARGIN,
  onward,
  outward,
  overlap,
  type Box,
  type Geometry,
  type Point,
} from './geometry.ts';
import type { Piece } from './pieces.ts';
import type { Scene } from './scene.ts';
import type { Remark, Tone } from './story.ts';
import { textWidth } from './text.ts';
import { iocKey, orderKey, reserveKey } from './tokens.ts';

/** A cubic curve. */
export type Curve = readonly [Point, Point, Point, Point];

export interface Arrow {
  readonly kind: 'arrow' | 'barred' | 'trail';
  readonly tone: Tone;
  readonly curve: Curve;
}

export interface Note extends Box {
  readonly lines: readonly string[];
  readonly tone: Tone;
  readonly fontSize: number;
  /** The nearest point of what it speaks of. */
  readonly target: Point;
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
  const reach = rise === 0 ? 18 : clamp(Math.abs(end.y - start.y) / 2, 12, 40);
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

type Anchor = Box & { readonly side: Side };

/** Puts a note beside its anchor, on the nearest spot that covers least. */
function placeNote(
  text: string,
  tone: Tone,
  anchor: Anchor,
  taken: readonly Box[],
  geometry: Geometry,
): Note {
  const lines = text.split('\n');
  const fontSize = tone === 'trade' ? 16 : 13;
  const width = (max(lines, (line) => textWidth(line, fontSize)) ?? 0) + 14;
  const height = lines.length * (fontSize + 1) + (lines.length > 1 ? 5 : 8);
  const out = outward(anchor.side);
  const [beside, flush] = [(anchor.width + width) / 2 + 9, (width - anchor.width) / 2];
  const step = Math.max(geometry.rowHeight, (anchor.height + height) / 2 + 6);
  const spots = [0, -1, 1, -2, 2, -3, 3].flatMap((rows) =>
    [beside, flush, 0, flush + 36, beside + 40, beside + 80, beside + 130].map((shift) => ({
      x: clamp(anchor.x + out * shift, MARGIN + width / 2, geometry.width - MARGIN - width / 2),
      y: clamp(
        anchor.y + rows * onward(anchor.side) * step,
        geometry.top + height / 2,
        geometry.height - height / 2,
      ),
      width,
      height,
    })),
  );
  const targetOf = ({ x, y }: Point): Point => ({
    x: clamp(x, anchor.x - anchor.width / 2, anchor.x + anchor.width / 2),
    y: clamp(y, anchor.y - anchor.height / 2, anchor.y + anchor.height / 2),
  });
  const cost = (spot: Box): number => {
    const gap = Math.max(0, Math.abs(spot.x - anchor.x) - beside) + Math.abs(spot.y - anchor.y);
    const padded = { ...spot, width: width + 4, height: height + 2 };
    return (
      gap +
      Math.abs(spot.x - anchor.x) / 8 +
      sum(taken, (box) => overlap(padded, box)) / 2 +
      overlap(spot, anchor)
    );
  };
  const spot = least(spots, cost) as Box;
  return { ...spot, lines, tone, fontSize, target: targetOf(spot) };
}

export function marksOf(
  story: readonly Remark[],
  before: Scene,
  scene: Scene,
  axis: Axis,
  geometry: Geometry,
): Marks {
  const find = (among: Scene, key: string | null): Piece | undefined =>
    among.pieces.find((piece) => piece.key === key) ??
    // The last part of an order with reserve goes by the order's own key.
    among.pieces.find((piece) => reserveKey(piece.name) === key && piece.key === orderKey(piece.name));
  const seen = (piece: Piece): boolean => piece.price === null || inView(geometry, piece.y);

  const arrows = story.flatMap((remark): Arrow[] => {
    const { kind, tone } = remark;
    if (remark.kind === 'trail') {
      const to = find(scene, remark.on);
      const from = to && (find(before, remark.on) ?? find(before, iocKey(to.name)));
      const curve = from && to && trailOf(from, to);
      return curve ? [{ kind: 'trail', tone, curve }] : [];
    }
    if (kind !== 'arrow' && kind !== 'barred') return [];
    const [from, to] = [find(scene, remark.from), find(scene, remark.to)];
    return from && to ? [{ kind, tone, curve: across(from, to, geometry) }] : [];
  });

  const { centre, top, bottom, width, axis: half } = geometry;
  const taken: Box[] = [
    ...scene.pieces.filter(seen),
    { x: centre, y: (top + bottom) / 2, width: 2 * half - 8, height: bottom - top },
    { x: centre, y: bottom + 12, width, height: 20 },
    { x: 60, y: geometry.height - 19, width: 120, height: 38 },
    ...arrows.flatMap(({ curve }) =>
      range(0, 1.01, 0.125).map((t) => ({ ...pointOn(curve, t), width: 10, height: 10 })),
    ),
  ];
  const notes: Note[] = [];
  for (const remark of story) {
    if (remark.kind !== 'note' && remark.kind !== 'print') continue;
    const row = remark.kind === 'print' && {
      x: centre,
      y: axis.y(remark.price),
      width: 2 * half - 12,
      height: 24,
    };
    const piece = find(scene, remark.on);
    const anchor =
      piece && seen(piece) ? piece : row && inView(geometry, row.y) && { ...row, side: 'sell' as const };
    if (anchor) notes.push(placeNote(remark.text, remark.tone, anchor, [...taken, ...notes], geometry));
  }
  return { rings: story.filter((remark) => remark.kind === 'ring'), arrows, notes };
}

/** A peg's limit, cap or collar, marked while it is selected. */
export interface Bound {
  readonly side: Side;
  readonly price: Price;
  readonly label: string;
}

export function boundsOf(order: OrderView | undefined): Bound[] {
  if (!order || order.onBook + order.offBook + order.inFlight === 0) return [];
  const { side, peg, type, limit, discretion } = order.spec;
  const bounds = {
    limit: peg || type === 'midpoint-post-only' ? limit : null,
    cap: discretion?.kind === 'pegged' ? discretion.cap : null,
    collar: order.collar,
  };
  return Object.entries(bounds).flatMap(([word, price]) =>
    typeof price === 'number' ? [{ side, price, label: `${word} ${formatPrice(price)}` }] : [],
  );
}
