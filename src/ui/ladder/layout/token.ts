import type { Price } from '../../../engine/price.ts';
import { opposite, type Side } from '../../../engine/side.ts';
import type { PartView } from '../../../timeline/snapshot.ts';

export type Look =
  | 'shown'
  | 'hidden'
  | 'entering'
  | 'lifted'
  | 'held'
  /** What finished in this beat. It keeps its spot until the next. */
  | 'ghost'
  | 'ioc'
  | 'ioc-ghost'
  | 'crowd'
  | 'quote';

/** Something to draw, before it has a place. The key stays the same from beat to beat, which is what moves it. */
export interface Token {
  readonly key: string;
  readonly look: Look;
  readonly side: Side;
  /** The order's name, or a quote's venue. */
  readonly name: string;
  readonly size: number;
  readonly tags: readonly string[];
  /** Its row; null for the tray. */
  readonly price: Price | null;
  readonly inLine: boolean;
  /** Whether it is the one chip that stands for an open order. */
  readonly main: boolean;
  /** How many orders or quotes it counts for, when it is out of view. */
  readonly count: number;
  readonly description: string;
  /** How much of a hold is left, from 1 to 0. */
  readonly countdown?: number;
  /** Where a routed IOC is bound. */
  readonly venue?: string;
  /** Set on a count that stands for routed IOCs alone. */
  readonly routed?: boolean;
  /** Set on each further chip of an open order. */
  readonly partOf?: string;
  /** Set on an away quote that was taken whole in this beat. */
  readonly taken?: boolean;
  /** Set in a running market: the user's, or one of the market's with or without its name. */
  readonly slim?: 'own' | 'named' | 'quiet';
  /** What the snapshot leaves out of its queue just before it. */
  readonly skipped?: PartView['skipped'];
}

export const orderKey = (name: string): string => `order ${name}`;
export const reserveKey = (name: string): string => `reserve ${name}`;
export const partKey = (name: string, timestamp: number): string => `part ${name} ${timestamp}`;
export const shownKey = (name: string): string => `shown ${name}`;
export const quoteKey = (venue: string, side: Side): string => `quote ${venue} ${side}`;
/** An order has one IOC at a time to this book (DISC-7), and may have several away. */
export const iocKey = (name: string, routedId: number | null = null): string =>
  `ioc ${name} ${routedId ?? ''}`;

/** The half of the ladder that it is drawn in. A routed IOC crosses over to its venue's quote. */
export function laneOf({ side, venue }: Token): Side {
  return venue === undefined ? side : opposite(side);
}

/** The part that an order first posted has the order's own key. Once that is gone, its first in line answers to it. */
export function withKey<T extends Token>(tokens: readonly T[], key: string | null): T | undefined {
  return (
    tokens.find((token) => token.key === key) ??
    tokens.find((token) =>
      key === orderKey(token.name)
        ? token.main
        : token.key === orderKey(token.name) && key?.startsWith(`part ${token.name} `),
    )
  );
}
