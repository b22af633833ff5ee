import type { PegKind } from '../../../engine/commands.ts';
import { formatPrice, midpointOf, type Price } from '../../../engine/price.ts';
import { beyond, opposite, SIDES, type Side } from '../../../engine/side.ts';
import type { BookView, OrderView } from '../../../timeline/snapshot.ts';
import type { Axis } from './frame.ts';
import { clamp, inView, onward, outward, xAt, type Geometry, type Point } from './geometry.ts';
import { piecesOf, type Arrangement, type Piece } from './pieces.ts';
import { orderIn } from './publicBook.ts';
import type { Shot } from './shot.ts';
import type { Token } from './token.ts';

/** A discretionary range. It hangs from its order's chip, and so moves with it. */
export interface Band {
  /** The key of that chip. */
  readonly key: string;
  /** The range end, in words. */
  readonly end: string;
  readonly endY: number;
  /** Where it passes the away quote, and turns grey; `endY` if it does not. */
  readonly greyY: number;
  readonly lit: boolean;
  /** Drawn as a stem, because there are too many to read. */
  readonly thin: boolean;
  readonly opacity: number;
}

/** A line from a chip, or from the end of its band, to the quote that it follows. */
export interface Tether extends Point {
  readonly key: string;
  readonly chip: string;
  readonly fromBand: boolean;
  readonly strong: boolean;
  readonly opacity: number;
}

export interface Spread {
  readonly state: 'open' | 'locked' | 'crossed';
  readonly top: number;
  readonly bottom: number;
  readonly midpoint: { readonly y: number; readonly label: string } | null;
}

/** Plain drawing data for a book. */
export interface Scene {
  readonly pieces: readonly Piece[];
  readonly bands: readonly Band[];
  readonly tethers: readonly Tether[];
  readonly spread: Spread | null;
  readonly nbbo: BookView['nbbo'];
}

/** Past this many, only the bands and tethers of the orders in question are drawn in full. */
const MOST_LINKS = 6;

function spreadOf(
  { nbbo: { buy: bid, sell: offer } }: BookView,
  axis: Axis,
  geometry: Geometry,
): Spread | null {
  if (bid === null || offer === null) return null;
  const half = geometry.rowHeight / 2;
  const middle = midpointOf(bid, offer);
  if (middle === null || bid === offer) {
    const state = middle === null ? 'crossed' : 'locked';
    return { state, top: axis.y(bid) - half, bottom: axis.y(offer) + half, midpoint: null };
  }
  const midpoint = { y: axis.y(middle), label: `midpoint ${formatPrice(middle)}` };
  return { state: 'open', top: axis.y(offer) + half, bottom: axis.y(bid) - half, midpoint };
}

/** PEG-1, PEG-2: the prices that a peg is worked out from. */
function followed(
  book: BookView,
  { spec: { side }, displayed }: OrderView,
  to: PegKind,
  ofRange: boolean,
): [Side, Price | null][] {
  // A range that was tied to both quotes would seem to reach the far one.
  if (to === 'midpoint' && ofRange) return [[side, midpointOf(book.nbbo.buy, book.nbbo.sell)]];
  if (to === 'midpoint') return SIDES.map((each) => [each, book.nbbo[each]]);
  if (to === 'market') return [[opposite(side), book.nbbo[opposite(side)]]];
  return [[side, (displayed && !ofRange ? book.away : book.nbbo)[side]]];
}

export function sceneOf(shot: Shot, tokens: readonly Token[], axis: Axis, arrangement: Arrangement): Scene {
  const { book, lead } = shot;
  const { geometry, pinned } = arrangement;
  const pieces = piecesOf(tokens, book, axis, arrangement);
  const chips = pieces.flatMap((chip) => {
    const order = chip.main && chip.price !== null ? orderIn(book, chip.name) : undefined;
    return order ? [{ chip, order }] : [];
  });

  const bandOf = (chip: Piece, { name, rangeEnd, spec, onBook }: OrderView): Band[] => {
    if (rangeEnd === null || (chip.look === 'entering' && chip.price === rangeEnd)) return [];
    const farEdge = (price: Price): number =>
      axis.y(price) + onward(chip.side) * (geometry.rowHeight / 2 - 1);
    const endY = farEdge(rangeEnd);
    const [top, bottom] = [Math.min(endY, chip.y), Math.max(endY, chip.y)];
    if (bottom < geometry.top || top > geometry.bottom) return [];
    const away = book.away[opposite(chip.side)];
    const mayRoute = spec.route === 'reactive' || (spec.route !== undefined && onBook === 0);
    const greyY =
      !mayRoute && away !== null && beyond(chip.side, rangeEnd, away)
        ? clamp(farEdge(away), top, bottom)
        : endY;
    const lit =
      book.iocs.some((ioc) => ioc.order === name && ioc.venue === null) ||
      (lead?.kind === 'trade' && lead.how === 'discretionary-ioc' && lead.taker === name);
    return [
      {
        key: chip.key,
        end: formatPrice(rangeEnd),
        endY,
        greyY,
        lit,
        thin: (!lit || chip.slim === 'quiet') && !pinned.includes(name),
        opacity: 1,
      },
    ];
  };

  const tethersOf = (chip: Piece, order: OrderView): Tether[] => {
    const { name, spec, rangeEnd } = order;
    const tie = (to: PegKind, fromBand: boolean): Tether[] =>
      followed(book, order, to, fromBand).flatMap(([side, price]) => {
        if (price === null) return [];
        const pill = pieces.findLast(
          (piece) => piece.look === 'quote' && piece.side === side && piece.price === price,
        );
        const x =
          pill && to === 'primary'
            ? pill.x - (outward(side) * pill.width) / 2
            : xAt(geometry, chip.side, fromBand && to === 'midpoint' ? 0 : -8);
        const key = `${chip.key} ${side} ${fromBand}`;
        return {
          key,
          chip: chip.key,
          fromBand,
          x,
          y: axis.y(price),
          strong: pinned.includes(name),
          opacity: 1,
        };
      });
    const pricePeg = spec.type === 'midpoint-post-only' ? 'midpoint' : spec.peg?.to;
    const rangePeg = spec.discretion?.kind === 'pegged' && rangeEnd !== null ? spec.discretion.peg.to : null;
    if (!inView(geometry, chip.y)) return [];
    return [...(pricePeg ? tie(pricePeg, false) : []), ...(rangePeg ? tie(rangePeg, true) : [])];
  };

  const bands = chips.flatMap(({ chip, order }) => bandOf(chip, order));
  const tethers = chips.flatMap(({ chip, order }) => tethersOf(chip, order));
  return {
    pieces,
    bands:
      geometry.slim || bands.length > MOST_LINKS || pieces.some((piece) => piece.look === 'crowd')
        ? bands
        : bands.map((band) => ({ ...band, thin: false })),
    tethers:
      geometry.slim || tethers.length > MOST_LINKS ? tethers.filter((tether) => tether.strong) : tethers,
    spread: spreadOf(book, axis, geometry),
    nbbo: book.nbbo,
  };
}
