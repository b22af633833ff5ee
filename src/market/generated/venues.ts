import type { AwayQuote, QuoteSide } from '../../engine/commands.ts';
import type { Side } from '../../engine/side.ts';
import { ahead, priceAt } from './rungs.ts';
import type { Scene } from './scene.ts';

/** Invented, and short enough for the ladder's margin. */
export const VENUES = ['ASH', 'ELM', 'FIR', 'OAK', 'YEW', 'BAY'] as const;

/** A venue quotes at the touch or a tick behind it, and does not lock anyone. */
export function quoteFor(venue: string, scene: Scene): AwayQuote {
  const { random } = scene;
  const quoted = (side: Side): QuoteSide => ({
    price: priceAt(scene.passive(side, ahead(side, scene.touch(side), random.chance(0.3) ? -1 : 0))),
    size: scene.size(10),
    hidden: 0,
  });
  return { venue, buy: quoted('buy'), sell: quoted('sell') };
}
