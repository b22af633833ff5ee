import type { Micros } from '../engine/clock.ts';
import type { AwayQuote, OrderSpec, Settings } from '../engine/commands.ts';
import type { CancelReason, RejectReason } from '../engine/events.ts';
import type { Price } from '../engine/price.ts';
import type { Side } from '../engine/side.ts';

/** An order at one beat, as sentences and the page see it. */
export interface SceneOrder {
  readonly name: string;
  /** As sent, but with the limit as last modified. */
  readonly spec: OrderSpec;
  /** It is `entering` as it arrives, and when it is lifted and about to be entered again. */
  readonly status: 'entering' | 'resting' | 'held' | 'in-flight' | 'filled' | 'cancelled' | 'rejected';
  readonly reason: CancelReason | RejectReason | null;
  readonly displayed: boolean;
  readonly ioc: boolean;
  readonly tradeNow: boolean;
  /** Its own price. */
  readonly price: Price | null;
  /** Where it ranks and shows, or last did; null if it never posted. */
  readonly ranked: Price | null;
  readonly shown: Price | null;
  readonly rangeEnd: Price | null;
  readonly collar: Price | null;
  readonly timestamp: number | null;
  /** The timestamp of its first part, now or when it last had one. A refresh (RES-2) makes it later than the order's. */
  readonly queuedAt: number | null;
  readonly onBook: number;
  readonly offBook: number;
  readonly inFlight: number;
  readonly filled: number;
  readonly hold: { readonly since: Micros; readonly until: Micros | null } | null;
}

/** A generated IOC in flight. */
export interface SceneIoc {
  readonly id: number;
  readonly order: string;
  /** Shares not yet filled. */
  readonly size: number;
  readonly price: Price;
  readonly venue: string | null;
  readonly due: Micros;
  readonly targets: readonly string[];
}

/** Some of the orders in a queue, in priority. A sentence names only a few, so a long queue costs it no more. */
export interface Company {
  /** An order with reserve counts once among the orders, and once for each of its parts. */
  readonly orders: number;
  readonly parts: number;
  names(most?: number): string[];
}

/** The market at one moment. */
export interface Moment {
  readonly time: Micros;
  /** Any order so far, finished ones too. Before a beat, only orders that the beat names are asked for. */
  order(name: string): SceneOrder | undefined;
  readonly nbbo: Readonly<Record<Side, Price | null>>;
  readonly away: Readonly<Record<Side, Price | null>>;
  quote(venue: string): AwayQuote | undefined;
}

/** The little that sentences need to know of the market just after a beat. */
export interface Scene extends Moment {
  readonly settings: Pick<Settings, 'edition' | 'venue'>;
  readonly iocs: readonly SceneIoc[];
  /** The orders ranked at this price. */
  queue(side: Side, price: Price): Company;
  /** Those ahead of an order's first part there, and the others with a part behind it. None if it is not there. */
  ahead(side: Side, price: Price, name: string): Company;
  behind(side: Side, price: Price, name: string): Company;
  /** Those now ahead of an order that would stand behind it if it had kept the place that it had as `was`. */
  overtakers(was: SceneOrder): Company;
  /** Just before the beat's first event. */
  readonly before: Moment;
}
