import { sum } from 'd3-array';
import { formatPrice } from '../../../engine/price.ts';
import { SIDES } from '../../../engine/side.ts';
import { GAP, inView, laneWidth, STRIP_HEIGHT, xAt } from './geometry.ts';
import type { Piece } from './pieces.ts';
import { FONT } from './queue.ts';
import type { Stage } from './stage.ts';
import { formatShares, shorten, textWidth } from './text.ts';
import { laneOf } from './token.ts';

/** Clear of the button in the middle of the strip. */
const START = 12;

/** In a market, a chip that must stay in sight and whose row is out of view waits at that edge, with its price. */
export function outliersOf({ scene, geometry, cast }: Stage): Piece[] {
  const away = scene.pieces.filter(
    (piece) =>
      (piece.slim === 'own' || (piece.slim === 'named' && cast.pinned.includes(piece.name))) &&
      (piece.main || piece.look === 'ghost') &&
      piece.price !== null &&
      !inView(geometry, piece.y),
  );
  return SIDES.flatMap((side) =>
    [true, false].flatMap((above) => {
      let offset = START;
      return away
        .filter((piece) => laneOf(piece) === side && piece.y <= geometry.top === above)
        .flatMap((piece) => {
          const title = shorten(piece.name, 10);
          const amount = `${formatShares(piece.size)} at ${formatPrice(piece.price ?? '')} ${above ? '↑' : '↓'}`;
          const width = textWidth(`${title} ${amount}`, FONT.slim) + 12;
          if (offset + width > laneWidth(geometry)) return [];
          const x = xAt(geometry, side, offset + width / 2);
          offset += width + GAP;
          const y = (above ? 0 : geometry.bottom) + STRIP_HEIGHT / 2;
          const face = { ...piece.face, title, amount, tagLine: '', width };
          return { ...piece, face, x, y, width, height: STRIP_HEIGHT - 4 };
        });
    }),
  );
}

/** How many orders and quotes have rows that pass the test. */
export function countWhere({ scene, cast, axis, geometry }: Stage, test: (y: number) => boolean): number {
  // A market's scene leaves out the rows that are out of view.
  return geometry.slim
    ? sum(cast.tokens, ({ price, count }) => (price !== null && test(axis.y(price)) ? count : 0))
    : sum(scene.pieces, ({ price, y, count }) => (price !== null && test(y) ? count : 0));
}
