import type { Micros } from '../engine/clock.ts';
import type { AwayQuote, OrderSpec, Settings } from '../engine/commands.ts';
import type { CancelReason, RejectReason } from '../engine/events.ts';
import type { Price } from '../engine/price.ts';
import type { Side } from '../engine/side.ts';

/** An order as sentences see it. The timeline's `OrderView` is one. */
export interface SceneOrder {
  readonly name: string;
  /** As sent, but with the limit as last modified. */
  readonly spec: OrderSpec;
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
  readonly onBook: number;
  readonly offBook: number;
  readonly inFlight: number;
  readonly filled: number;
  readonly hold: { readonly since: Micros; readonly until: Micros | null } | null;
}

/** A generated IOC in flight. The timeline's `IocView` is one. */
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

/** The market at one moment. */
export interface Moment {
  readonly time: Micros;
  /** Any order so far, finished ones too. Before a beat, only orders that the beat names are asked for. */
  order(name: string): SceneOrder | undefined;
  readonly nbbo: Readonly<Record<Side, Price | null>>;
  readonly away: Readonly<Record<Side, Price | null>>;
  readonly iocs: readonly SceneIoc[];
  quote(venue: string): AwayQuote | undefined;
}

/** The little that sentences need to know of the market just after a beat. */
export interface Scene extends Moment {
  readonly settings: Pick<Settings, 'edition' | 'venue'>;
  /** The names ranked at this price, in priority; an order with reserve comes once for each part. */
  queue(side: Side, price: Price): readonly string[];
  /** Just before the beat's first event. */
  readonly before: Moment;
}
