import type { Micros } from '../engine/clock.ts';
import type { AwayQuote, Protocol, Settings } from '../engine/commands.ts';
import type { EngineEvent } from '../engine/events.ts';
import type { Price } from '../engine/price.ts';
import type { Side } from '../engine/side.ts';
import type { Explanation, Narration } from '../explain/narration.ts';
import type { SceneIoc, SceneOrder } from '../explain/scene.ts';
import type { FeedStatus } from '../market/feed.ts';
import type { Score } from './scorecard/scores.ts';

// What the worker tells the page. All of it is plain data of bounded size.

export type OrderView = SceneOrder;
export type OrderStatus = OrderView['status'];

/** A place in line. An order has one, unless it has reserve. */
export interface PartView {
  readonly order: string;
  readonly size: number;
  readonly timestamp: number;
  readonly reserve: boolean;
  /** How many parts stand before it. Only on a part of the user's that lies beyond where its queue is cut short. */
  readonly ahead?: number;
  /** In a queue that was cut short, what is left out just before it. */
  readonly skipped?: { readonly count: number; readonly size: number };
}

export interface LevelView {
  readonly price: Price;
  /** In priority. A very long queue is cut short; `count` and `size` cover all of it. */
  readonly parts: readonly PartView[];
  readonly count: number;
  readonly size: number;
  /** How much of the whole queue the market sees, and at what prices. */
  readonly shown: readonly { readonly price: Price; readonly count: number; readonly size: number }[];
}

export interface IocView extends SceneIoc {
  readonly side: Side;
  readonly iso: boolean;
  /** Whether its whole order is off the book meanwhile, by rule: when it routes, and under OLD-3 to OLD-6. */
  readonly orderOffBook: boolean;
}

/** The market at one beat, rebuilt from events alone. */
export interface BookView {
  readonly time: Micros;
  readonly latency: Micros;
  readonly hold: Micros;
  /** By ranked price, the best first. */
  readonly levels: Readonly<Record<Side, readonly LevelView[]>>;
  /** Every order in `levels`, every open order off the book, and every order that this beat names. */
  readonly orders: Readonly<Record<string, OrderView>>;
  readonly iocs: readonly IocView[];
  readonly quotes: readonly AwayQuote[];
  readonly away: Readonly<Record<Side, Price | null>>;
  readonly nbbo: Readonly<Record<Side, Price | null>>;
}

/** One step of the story: the event that it is about, and the events that go with it. */
export interface Beat {
  /** From 1. Position 0 is the empty book before the first beat. */
  readonly number: number;
  readonly lead: EngineEvent;
  /** All its events in order, `lead` among them. */
  readonly events: readonly EngineEvent[];
  readonly narration: Narration;
}

/** A beat as the narration lists it. */
export interface Entry extends Narration {
  readonly beat: number;
  readonly kind: EngineEvent['kind'];
  /** The orders that it speaks of, its subject first. */
  readonly orders: readonly string[];
  /** The scenario line that led to it, on that line's first beat. */
  readonly line: string | null;
  /** What the market could see of it; null if nothing. */
  readonly publicSentence: string | null;
}

/** A next move that needs no set-up. */
export interface Offer {
  readonly id: 'race' | 'compete' | 'land' | 'restore-quote' | 'run-out';
  /** `Race it`, `Let it land`… */
  readonly label: string;
  /** What it will do, in a sentence. */
  readonly hint: string;
}

export interface Inspection {
  readonly order: OrderView;
  /** Its first place in line at its price, from 1, and the shares that rank before it there and at better prices. */
  readonly place: {
    readonly rank: number;
    readonly of: number;
    readonly ahead: number;
    readonly atBetterPrices: number;
  } | null;
  readonly fills: readonly {
    readonly beat: number;
    readonly size: number;
    readonly price: Price;
    readonly contra: string;
    readonly role: 'maker' | 'taker';
  }[];
  readonly averagePrice: Price | null;
  readonly history: readonly Entry[];
  /** Why it has not traded, or how it ended. */
  readonly why: readonly Explanation[];
}

export interface Snapshot {
  /** Changes when another scenario is opened, so that late snapshots are dropped and nothing animates across. */
  readonly run: number;
  readonly sequence: number;
  readonly title: string | null;
  readonly settings: Settings;
  readonly position: number;
  readonly length: number;
  readonly book: BookView;
  /** The book one beat earlier, which is where this beat's motion starts. */
  readonly before: BookView;
  readonly beat: Beat | null;
  /** The latest beats up to `position`, oldest first. */
  readonly entries: readonly Entry[];
  /** Beats worth a mark on the scrubber, thinned if there are many. */
  readonly marks: readonly {
    readonly beat: number;
    readonly kind: EngineEvent['kind'];
    readonly headline: string;
  }[];
  /** Set while `position` is inside a very long run of beats from one command. */
  readonly longRun: { readonly from: number; readonly to: number } | null;
  readonly offers: readonly Offer[];
  readonly inspection: Inspection | null;
  /** Names in use where the next line would go, for completion and the inspector's list. The latest, if many. */
  readonly names: {
    readonly orders: readonly { readonly name: string; readonly side: Side; readonly status: OrderStatus }[];
    readonly ports: readonly {
      readonly name: string;
      readonly protocol: Protocol;
      readonly tradeNow: boolean;
    }[];
    readonly next: string;
  };
  /** The away quotes where the next line would go, so that quick steps build on each other. */
  readonly nextQuotes: readonly AwayQuote[];
  /** This book's best shown prices, and the time, at the same place. */
  readonly nextShown: Readonly<Record<Side, Price | null>>;
  readonly nextTime: Micros;
  /** The generated or recorded market, at the same place. */
  readonly feed: FeedStatus | null;
  /** In a market, the user's orders at `position`, oldest first. */
  readonly scores?: readonly Score[];
  /** The log is as long as it may be, so the market sends no more. */
  readonly full?: boolean;
  /** The lines just typed let too much of a market through to play, so the playhead went to their end. */
  readonly leapt?: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}
