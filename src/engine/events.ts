import type { Micros } from './clock.ts';
import type { AwayQuote, OrderSpec } from './commands.ts';
import type { Fault } from './faults.ts';
import type { Obstacle } from './obstacles.ts';
import type { Price, TypedPrice } from './price.ts';
import type { Ruling } from './rules.ts';
import type { Side } from './side.ts';

// Every share of an open order is in one of three places: on the book, in flight (in a generated IOC), or
// off the book (arriving, lifted, held or withheld). Each event says what it moves, so events alone give the book.

export type RejectReason = 'invalid' | 'protocol' | 'market-hours' | 'no-peg-price' | 'sub-dollar';

export type CancelReason =
  | Exclude<RejectReason, 'protocol'>
  | 'user'
  | 'ioc'
  | 'hold-expired'
  | 'midpoint-moved'
  | 'collar'
  | 'runaway';

/** Why an order is being entered. */
export type EntryCause =
  | 'arrival'
  /** PEG-4: its peg price changed. */
  | 'peg'
  /** TYPE-4: the away quote moved. */
  | 'follow'
  /** PEG-6: its hold ended. */
  | 'release'
  | 'modify'
  /** DISC-5: its Discretionary IOC came back with shares. */
  | 're-entry'
  /** SEQ-1: a midpoint peg that stood aside while shown prices crossed on paper. It keeps its timestamp. */
  | 'resume'
  /** ROUTE-4, OLD-3, OLD-4: it was off the book until an IOC of its own came back. */
  | 'return'
  /** ROUTE-5: an away quote came within a reactive order's reach. */
  | 'react';

interface About extends Ruling {
  readonly order: string;
}

/** The order arrives, with all its shares off the book. */
export interface Accepted extends About {
  readonly kind: 'accepted';
  readonly spec: OrderSpec;
  /** As the exchange treats it, after PEG-3, MIN-4, MATCH-2 and NOW-3. */
  readonly displayed: boolean;
  readonly ioc: boolean;
  readonly tradeNow: boolean;
  /** Its own price; null for a peg that has none. */
  readonly price: Price | null;
  readonly rangeEnd: Price | null;
  readonly collar: Price | null;
  /** REC-1: the recorded order, just cancelled, whose place it takes. */
  readonly replaces?: string;
}

export interface Rejected extends About {
  readonly kind: 'rejected';
  readonly spec: OrderSpec;
  readonly reason: RejectReason;
  readonly fault: Fault;
}

/** All of the order's resting shares leave the book. Several orders may be lifted before any is entered again. */
export interface Lifted extends About {
  readonly kind: 'lifted';
  readonly cause: EntryCause;
  readonly size: number;
}

/** The shares off the book start again, at this own price. A hold ends here. Trades, IOCs or a posting follow. */
export interface Entered extends About {
  readonly kind: 'entered';
  readonly cause: EntryCause;
  readonly size: number;
  readonly price: Price;
  readonly rangeEnd: Price | null;
}

/** All shares off the book go on it. In its queue a part stands behind every part with no later timestamp. */
export interface Posted extends About {
  readonly kind: 'posted';
  readonly cause: EntryCause;
  readonly size: number;
  /** How many of `size` form a second, hidden part (RES-1). */
  readonly reserve: number;
  readonly price: Price;
  readonly ranked: Price;
  readonly shown: Price | null;
  readonly rangeEnd: Price | null;
  readonly timestamp: number;
  /** What kept it from its price: the away quote, or (Post-Only) a shown contra order. */
  readonly keptBack: 'away-quote' | 'shown-order' | null;
}

/** `size` shares change hands. The maker's come from the part with `makerTimestamp` and `makerReserve`. */
export interface Trade extends Ruling {
  readonly kind: 'trade';
  readonly size: number;
  readonly price: Price;
  readonly takerSide: Side;
  /** A generated IOC goes by its parent's name. */
  readonly taker: string;
  /** An order, or the venue if `how` is `routed`; that venue's new quote follows as its own event. */
  readonly maker: string;
  /** The taker's shares come from off the book (`entry`), from the book (`trade-now`), or from the IOC `ioc`. */
  readonly how: 'entry' | 'trade-now' | 'discretionary-ioc' | 'routed';
  readonly ioc: number | null;
  readonly makerTimestamp: number;
  readonly makerReserve: boolean;
}

/** A near miss: the order's price reached a contra order, and a rule stood in the way. Nothing moves. */
export interface Blocked extends About {
  readonly kind: 'blocked';
  readonly obstacle: Obstacle;
  /** Whether it was the order's range, or its Discretionary IOC, that reached. */
  readonly byRange: boolean;
}

/** Shares go in flight. From the book they are drawn from the reserve first, then from the newest part. */
export interface IocGenerated extends About {
  readonly kind: 'ioc-generated';
  readonly ioc: number;
  readonly size: number;
  readonly price: Price;
  readonly from: 'book' | 'off-book';
  /** The away venue that it goes to; null for this book. */
  readonly venue: string | null;
  readonly iso: boolean;
  readonly due: Micros;
  /** The resting orders that it was sized for, in priority. */
  readonly targets: readonly { readonly order: string; readonly size: number; readonly price: Price }[];
  /** How many Discretionary IOCs were generated together (DISC-6), and its place among them, from 1. */
  readonly together: number;
  readonly place: number;
}

/** The IOC's unfilled shares come back, off the book. An IOC that fills completely just ends with its last trade. */
export interface IocReturned extends About {
  readonly kind: 'ioc-returned';
  readonly ioc: number;
  readonly venue: string | null;
  readonly unfilled: number;
  readonly filled: number;
}

/** A resting Trade Now order is about to take; its trades follow. */
export interface TradeNowTriggered extends About {
  readonly kind: 'trade-now';
  /** The orders that lock or cross it, which it will take. */
  readonly lockedBy: readonly string[];
}

/** The shares off the book wait for a peg price. */
export interface Held extends About {
  readonly kind: 'held';
  readonly size: number;
  readonly since: Micros;
  /** Null if there is no time limit. */
  readonly until: Micros | null;
  readonly lack: 'no-bid' | 'no-offer' | 'crossed' | 'out-of-bounds';
}

/** Every share that is not in flight is cancelled. `size` is 0 if all were in flight. */
export interface Cancelled extends About {
  readonly kind: 'cancelled';
  readonly reason: CancelReason;
  readonly size: number;
  /** Shares still in flight. What comes back of them is cancelled by a further event. */
  readonly inFlight: number;
}

/** A new size or limit. A size cut is drawn like an IOC's shares and keeps the place; otherwise `lifted` came first. */
export interface Modified extends About {
  readonly kind: 'modified';
  readonly size: number;
  readonly limit: Price | null;
  readonly keepsPlace: boolean;
}

/** Prices change in place and the timestamps stay: a fall back (TYPE-4), or a peg that stays (PEG-4). */
export interface Repriced extends About {
  readonly kind: 'repriced';
  readonly price: Price;
  readonly ranked: Price;
}

export interface RangeMoved extends About {
  readonly kind: 'range-moved';
  readonly from: Price | null;
  readonly rangeEnd: Price | null;
}

/** PEG-9: the first contra quote to appear sets a collar that could not be set on arrival. */
export interface CollarSet extends About {
  readonly kind: 'collar-set';
  readonly collar: Price;
}

/** RES-2: `size` shares move from the reserve to a new shown part. */
export interface Refreshed extends About {
  readonly kind: 'refreshed';
  readonly size: number;
  readonly timestamp: number;
}

/** A cancel, modify or Trade Now instruction that changes nothing. */
export interface Ignored extends About {
  readonly kind: 'ignored';
  readonly command: 'cancel' | 'modify' | 'trade-now';
  readonly why:
    'too-late' | 'in-flight' | 'bad-size' | 'bad-price' | 'no-change' | 'not-locked' | 'no-instruction';
  /** The size or price that was refused. */
  readonly value?: TypedPrice | number;
}

/** REC-5: a recorded trade with no order on the book. A tape is drawn from these and from every `trade`. */
export interface Printed extends Ruling {
  readonly kind: 'print';
  readonly size: number;
  readonly price: Price;
  /** The resting side, if the record knows it. */
  readonly side: Side | null;
}

/** REC-4: the record names an order that is not on the book. Nothing moves. */
export interface Lapsed extends Ruling {
  readonly kind: 'lapsed';
  readonly target: string;
  readonly command: 'cancel' | 'execution';
}

export interface Quoted extends Ruling {
  readonly kind: 'quote';
  readonly quote: AwayQuote;
  readonly previous: AwayQuote | null;
  /** Whether a routed IOC changed it, and not a command. */
  readonly afterFill: boolean;
}

export interface ClockMoved extends Ruling {
  readonly kind: 'clock';
  readonly from: Micros;
  readonly time: Micros;
  /** A market starts at `time`, which need not be later than `from`. */
  readonly starts?: true;
}

export interface SettingChanged extends Ruling {
  readonly kind: 'setting';
  readonly setting: 'latency' | 'hold';
  readonly duration: Micros;
}

export type EngineEvent =
  | Accepted
  | Rejected
  | Lifted
  | Entered
  | Posted
  | Trade
  | Blocked
  | IocGenerated
  | IocReturned
  | TradeNowTriggered
  | Held
  | Cancelled
  | Modified
  | Repriced
  | RangeMoved
  | CollarSet
  | Refreshed
  | Ignored
  | Printed
  | Lapsed
  | Quoted
  | ClockMoved
  | SettingChanged;

export function buyerOf(trade: Trade): string {
  return trade.takerSide === 'buy' ? trade.taker : trade.maker;
}

export function sellerOf(trade: Trade): string {
  return trade.takerSide === 'buy' ? trade.maker : trade.taker;
}
