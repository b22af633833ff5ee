import type { Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import { printCommand } from '../../scenario/printing/print.ts';
import type { Problem } from '../../scenario/problem.ts';
import type { Session } from '../session/types.ts';
import { marketOf } from './market.ts';
import { changesOf, setPrice, type Move } from './moves.ts';

/** Sends a move as `quote` lines. One that changes nothing records nothing. */
export function makeMove(session: Session, move: Move): Promise<readonly Problem[]> {
  return session.actOnLatest(
    (latest) =>
      changesOf(move, marketOf(latest))
        .map((quote) => printCommand({ kind: 'quote', quote }))
        .join('\n') || null,
  );
}

/** Puts one side of a venue's quote at a price, as when its pill is dragged. */
export function moveQuote(
  session: Session,
  venue: string,
  side: Side,
  price: Price,
): Promise<readonly Problem[]> {
  return makeMove(session, setPrice(venue, side, price));
}
