import type { EngineEvent } from '../../engine/events.ts';
import { isUsers } from '../../engine/ownership.ts';
import type { Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import { describePeg, pegReference } from '../describe.ts';
import type { Company, Scene, SceneOrder } from '../scene.ts';
import { count, list } from '../words.ts';

export interface Said {
  readonly headline: string;
  readonly sentence: string;
}

/** Puts a beat's lead event into words. */
export type Teller<Lead> = (lead: Lead, scene: Scene, events: readonly EngineEvent[]) => Said;

export function said(headline: string, sentence: string): Said {
  return { headline, sentence };
}

/** An order that an event names. It can be missing only through a fault of ours. */
export function orderIn(scene: Scene, name: string): SceneOrder {
  const order = scene.order(name);
  if (!order) throw new Error(`The scene has no order ${name}`);
  return order;
}

/** The orders ahead of this one at a price, in priority; none if it is not there. */
export function aheadOf(scene: Scene, name: string, side: Side, price: Price): Company {
  return scene.ahead(side, price, name);
}

export function listOf(company: Company): string {
  return list(company.names(3), company.orders);
}

/** `, behind A and B`, or nothing for the first in line. */
export function behind(ahead: Company): string {
  if (ahead.orders === 0) return '';
  const names = ahead.names(3);
  // A market's names are long, and a row of them says less than their number.
  const most = names.every(isUsers) ? 3 : 1;
  return `, behind ${ahead.orders > most ? `${count(ahead.orders)} others` : list(names)}`;
}

/** What the order's price follows, as in `the away bid`; PEG-2 keeps a displayed primary peg off this book's own. */
export function referenceOf({ spec, displayed, price }: SceneOrder, scene?: Scene): string {
  const kind = spec.peg?.to ?? 'midpoint';
  const reference = pegReference(spec.side, kind);
  if (kind !== 'primary' || !displayed) return reference;
  // REC-6: only a record can give it a price with no away quote.
  return `${price !== null && scene?.away[spec.side] === null ? 'recorded' : 'away'} ${reference}`;
}

/** `pegged to the midpoint`; null for an order with a fixed price. */
export function pegOf(order: SceneOrder, scene: Scene): string | null {
  const { side, peg, type } = order.spec;
  if (!peg && type !== 'midpoint-post-only') return null;
  return describePeg(side, peg ?? { to: 'midpoint' }, referenceOf(order, scene));
}

/** `A's Discretionary IOC`, or `A's IOC to ARCA`. */
export function iocName(order: string, venue: string | null): string {
  return venue === null ? `${order}'s Discretionary IOC` : `${order}'s IOC to ${venueName(venue)}`;
}

/** The unnamed venue is called AWAY, which does not read aloud as a name. */
export function venueName(venue: string): string {
  return venue === 'AWAY' ? 'the away market' : venue;
}
