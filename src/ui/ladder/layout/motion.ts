import { easeCubicInOut, easeQuadIn } from 'd3-ease';
import type { EngineEvent } from '../../../engine/events.ts';
import { clamp, GAP, mix, onward, outward } from './geometry.ts';
import type { Piece } from './pieces.ts';
import type { Scene } from './scene.ts';
import { scriptOf, type Phase } from './script.ts';
import { orderKey, reserveKey, withKey } from './token.ts';

const within = ([start, end]: Phase, t: number): number => clamp((t - start) / (end - start), 0, 1);

/** Pairs up what two scenes hold. What only one of them has fades. */
function blend<T extends { readonly key: string; readonly opacity: number }>(
  from: readonly T[],
  to: readonly T[],
  part: number,
  between: (a: T, b: T) => T,
): T[] {
  const earlier = new Map(from.map((item) => [item.key, item]));
  const later = new Set(to.map((item) => item.key));
  return [
    ...to.map((b) => {
      const a = earlier.get(b.key);
      return a ? between(a, b) : { ...b, opacity: part };
    }),
    ...from.filter((a) => !later.has(a.key) && part < 1).map((a) => ({ ...a, opacity: 1 - part })),
  ];
}

export interface Moment {
  readonly scene: Scene;
  /** The keys of the pieces to draw above the rest. */
  readonly raised: readonly string[];
  /** How far the beat's explanation has appeared. */
  readonly told: number;
}

/** The picture at `t`, from 0 to 1, of the motion that leads from one scene to the next. */
export function momentOf(from: Scene, to: Scene, lead: EngineEvent | null, t: number): Moment {
  if (t >= 1) return { scene: to, raised: [], told: 1 };
  const script = scriptOf(lead);
  const [earlier, later] = [from, to].map(
    (scene) => new Map(scene.pieces.map((piece) => [piece.key, piece])),
  ) as [Map<string, Piece>, Map<string, Piece>];
  const partOf = (key: string): number => easeCubicInOut(within(script.stars[key] ?? script.others, t));

  const travel = (a: Piece, b: Piece, part: number): Piece => {
    const shape = { ...(t < script.turn ? a : b), key: b.key, main: b.main, partOf: b.partOf };
    // A chip that goes to the back of a line first passes its neighbours, clear of them, and then drops in.
    if (lead?.kind === 'posted' && b.key === orderKey(lead.order) && Math.abs(a.x - b.x) > a.width / 2) {
      const [rise, pass, drop] = [within([0, 0.15], t), within([0.05, 0.55], t), within([0.5, 0.75], t)];
      const clear = b.y + (Math.sign(Math.round(a.y - b.y)) || onward(b.side)) * (b.height + GAP);
      const y = mix(
        mix(a.y, clear, easeCubicInOut(Math.abs(a.y - b.y) < b.height ? rise : pass)),
        b.y,
        easeCubicInOut(drop),
      );
      return { ...shape, x: mix(a.x, b.x, easeCubicInOut(pass)), y };
    }
    return { ...shape, x: mix(a.x, b.x, part), y: mix(a.y, b.y, part) };
  };

  const arriving = (piece: Piece): Piece => {
    const part = partOf(piece.key);
    const reserve = lead?.kind === 'refreshed' ? earlier.get(reserveKey(piece.name)) : undefined;
    if (reserve && piece.key in script.stars) {
      // RES-2: the new part lifts out of the reserve, and drops into the line.
      const y = piece.y + onward(piece.side) * (piece.height + GAP) * Math.sin(Math.PI * part);
      const [opacity, scale] = [within([0, 0.02], part), mix(0.5, 1, within([0, 0.4], part))];
      return { ...piece, x: mix(reserve.x, piece.x, part), y, opacity, scale };
    }
    const own = orderKey(piece.name);
    const parent = piece.main ? undefined : (withKey(from.pieces, own) ?? withKey(to.pieces, own));
    if (parent && piece.look !== 'quote' && piece.look !== 'crowd' && piece.key !== parent.key) {
      const [opacity, scale] = [within([0, 0.02], part), mix(0.35, 1, within([0, 0.4], part))];
      return { ...piece, x: mix(parent.x, piece.x, part), y: mix(parent.y, piece.y, part), opacity, scale };
    }
    const newcomer = lead !== null && 'order' in lead ? orderKey(lead.order) : script.strike?.taker;
    const fresh = piece.key === newcomer;
    return { ...piece, x: piece.x + (fresh ? outward(piece.side) * 110 * (1 - part) : 0), opacity: part };
  };

  const leaving = (piece: Piece): Piece => {
    const part = partOf(piece.key);
    const home = piece.look === 'ioc' ? withKey(to.pieces, orderKey(piece.name)) : undefined;
    if (!home) return { ...piece, main: false, opacity: 1 - Math.min(1, 2 * part) };
    return {
      ...piece,
      x: mix(piece.x, home.x, part),
      y: mix(piece.y, home.y, part),
      opacity: 1 - part ** 4,
      scale: mix(1, 0.5, part),
    };
  };

  const { strike } = script;
  const maker = strike && (withKey(to.pieces, strike.maker) ?? withKey(from.pieces, strike.maker));
  const taker = strike && withKey(to.pieces, strike.taker);
  const striking = (piece: Piece): Piece => {
    if (!maker || piece.key !== taker?.key) return piece;
    const reach = t < 0.55 ? easeQuadIn(within([0.05, 0.45], t)) : 1 - easeCubicInOut(within([0.55, 0.9], t));
    const contact = maker.x + outward(piece.side) * ((maker.width + piece.width) / 2 - 4);
    return { ...piece, x: mix(piece.x, contact, reach), y: mix(piece.y, maker.y, reach) };
  };

  const pieces = [
    ...to.pieces.map((b) => {
      const a = earlier.get(b.key) ?? (b.key === orderKey(b.name) ? withKey(from.pieces, b.key) : undefined);
      return striking(a ? travel(a, b, partOf(b.key)) : arriving(b));
    }),
    ...from.pieces.filter((a) => !later.has(a.key)).map(leaving),
  ].filter((piece) => piece.opacity > 0);

  const part = easeCubicInOut(within(script.others, t));
  const [was, now] = [from.spread, to.spread];
  const scene: Scene = {
    pieces,
    bands: blend(from.bands, to.bands, part, (a, b) => ({
      ...b,
      endY: mix(a.endY, b.endY, part),
      greyY: mix(a.greyY, b.greyY, part),
    })),
    tethers: blend(from.tethers, to.tethers, part, (a, b) => ({
      ...b,
      x: mix(a.x, b.x, part),
      y: mix(a.y, b.y, part),
    })),
    spread:
      was && now
        ? {
            ...now,
            top: mix(was.top, now.top, part),
            bottom: mix(was.bottom, now.bottom, part),
            midpoint: now.midpoint && {
              ...now.midpoint,
              y: mix(was.midpoint?.y ?? now.midpoint.y, now.midpoint.y, part),
            },
          }
        : now,
    nbbo: to.nbbo,
  };
  return { scene, raised: Object.keys(script.stars), told: within(script.told, t) };
}
