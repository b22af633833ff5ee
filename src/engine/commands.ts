import { HOUR, SECOND, type Micros } from './clock.ts';
import type { Price, TypedPrice } from './price.ts';
import type { Side } from './side.ts';

export const EDITIONS = ['2021-06', '2021-07', '2021-10', '2024-05'] as const;
export type Edition = (typeof EDITIONS)[number];

/** Whose names and rule numbers are cited. Behaviour is the same. */
export type Venue = 'psx' | 'nasdaq';

/** What is fixed before the first command. */
export interface Settings {
  readonly edition: Edition;
  readonly venue: Venue;
  readonly start: Micros;
  readonly seed: number;
}

export const DEFAULT_SETTINGS: Settings = { edition: '2024-05', venue: 'psx', start: 10 * HOUR, seed: 1 };
export const DEFAULT_LATENCY: Micros = 0;
export const DEFAULT_HOLD: Micros = SECOND;

export type OrderType =
  'price-to-comply' | 'price-to-display' | 'non-displayed' | 'post-only' | 'midpoint-post-only';
export type PegKind = 'primary' | 'market' | 'midpoint';
export type Protocol = 'rash' | 'fix' | 'ouch' | 'flite';
export type RoutingStrategy = 'passive' | 'reactive' | 'direct';

export interface PegSpec {
  readonly to: PegKind;
  readonly offset?: { readonly direction: 'passive' | 'aggressive'; readonly amount: TypedPrice };
}

export type DiscretionSpec =
  | { readonly kind: 'fixed'; readonly end: TypedPrice }
  | { readonly kind: 'pegged'; readonly peg: PegSpec; readonly cap?: TypedPrice };

/** An order as its owner wrote it. The exchange may still reject it. */
export interface OrderSpec {
  readonly name: string;
  readonly side: Side;
  readonly size: number;
  readonly type: OrderType;
  readonly limit?: TypedPrice;
  readonly peg?: PegSpec;
  readonly discretion?: DiscretionSpec;
  readonly minimum?: { readonly size: number; readonly each: boolean };
  readonly tradeNow?: boolean;
  readonly ioc?: boolean;
  readonly iso?: boolean;
  readonly route?: RoutingStrategy;
  /** Reserve: how many shares are shown at a time. */
  readonly show?: number;
  /** RASH if absent. With a port, this is the port's protocol. */
  readonly protocol?: Protocol;
  readonly port?: { readonly name: string; readonly tradeNow: boolean };
  /** Only from a recording: an order that it adds, or the taker that one of its trades stands for. */
  readonly recorded?: 'add' | 'taker';
  /** REC-3: the order that the record has this taker execute. */
  readonly aimedAt?: string;
}

export interface QuoteSide {
  readonly price: Price;
  readonly size: number;
  readonly hidden: number;
}

/** MKT-2: an away venue's protected quote. `buy` is its bid and `sell` its offer. */
export interface AwayQuote {
  readonly venue: string;
  readonly buy: QuoteSide | null;
  readonly sell: QuoteSide | null;
}

/** Names are compared exactly here; the scenario reader settles their letter case. */
export type Command =
  | { readonly kind: 'order'; readonly spec: OrderSpec }
  | { readonly kind: 'quote'; readonly quote: AwayQuote }
  | { readonly kind: 'cancel'; readonly order: string }
  | { readonly kind: 'modify'; readonly order: string; readonly size?: number; readonly price?: TypedPrice }
  | { readonly kind: 'trade-now'; readonly order: string }
  | { readonly kind: 'wait'; readonly duration: Micros }
  | { readonly kind: 'set'; readonly setting: 'latency' | 'hold'; readonly duration: Micros };

/** What only a recording sends. No scenario line says these. */
export type RecordedCommand =
  /** Before the first order: a recording has its own time of day. */
  | { readonly kind: 'set-clock'; readonly time: Micros }
  /** A shown order, which takes the place of `replaces` if that is still there. */
  | {
      readonly kind: 'recorded-add';
      readonly order: string;
      readonly side: Side;
      readonly size: number;
      readonly price: Price;
      readonly replaces?: string;
    }
  /** Takes `size` shares off the order; Infinity deletes it. */
  | { readonly kind: 'recorded-cancel'; readonly order: string; readonly size: number }
  /** At the order's own price unless one is given. `taker` names the other party, whom no record identifies. */
  | {
      readonly kind: 'recorded-execution';
      readonly order: string;
      readonly size: number;
      readonly price?: Price;
      readonly taker: string;
    }
  /** A trade with no order on the book, hidden or in an auction. `side` is the resting side, if that is known. */
  | {
      readonly kind: 'recorded-print';
      readonly size: number;
      readonly price: Price;
      readonly side: Side | null;
      readonly taker: string;
    };

export type AnyCommand = Command | RecordedCommand;
