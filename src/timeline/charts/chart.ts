import type { Micros } from '../../engine/clock.ts';
import type { Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import type { RestingLevel } from './resting.ts';
import type { Stand } from './trace.ts';
import type { How, Parties } from './trade-terms.ts';

// What the page asks for, and what the worker answers: plain data of bounded size.

export type Picture = 'prices' | 'heat' | 'depth' | 'tape';

/** Along the clock, or beat by beat, which spreads out what happens at one instant. */
export type Axis = 'clock' | 'beats';

/** How far back to look, in microseconds or in beats. Infinity is the whole run. */
export interface Span {
  readonly axis: Axis;
  readonly length: number;
}

export interface ChartQuery {
  readonly picture: Picture;
  readonly isPublic: boolean;
  /** A number asks for a round span of time that holds about that many beats. */
  readonly span: Span | number;
  /** The span last chosen, which is kept while it will do, so that the axis does not flutter. */
  readonly held?: Span | undefined;
}

export interface Frame extends Span {
  readonly from: number;
}

export interface Moment {
  readonly position: number;
  readonly time: Micros;
}

export interface QuotePoint extends Moment, Readonly<Record<Side, Price | null>> {}

/** One trade, or `count` at one price too close together to tell apart. The public learns no taker, how or parties. */
export interface Print extends Moment {
  readonly price: Price;
  readonly size: number;
  readonly count: number;
  readonly taker: Side | null;
  readonly how: How | null;
  readonly parties: Parties | null;
}

/** An order of the user's. Each step holds until the next; with no stand, the order is not on the book. */
export interface Track {
  readonly order: string;
  readonly side: Side;
  readonly steps: readonly (Moment & { readonly stand: Stand | null })[];
}

export interface HeatColumn extends Moment {
  readonly levels: readonly RestingLevel[];
}

/** Every list is oldest first. One that tells a state may begin before the frame, with the state at its start. */
export interface History {
  readonly picture: 'prices' | 'heat';
  readonly frame: Frame;
  readonly now: Moment;
  readonly quotes: readonly QuotePoint[];
  readonly prints: readonly Print[];
  readonly tracks: readonly Track[];
  /** How many more of the user's orders rested in the frame. */
  readonly moreTracks: number;
  readonly columns: readonly HeatColumn[];
}

/** The shares that an order priced here would meet: shown, hidden, and those that only a range brings this far. */
export interface DepthStep {
  readonly price: Price;
  readonly shown: number;
  readonly hidden: number;
  readonly discretionary: number;
  /** The beat at which the newest order at this price arrived. */
  readonly position: number;
}

export interface Depth {
  readonly picture: 'depth';
  /** The best first. */
  readonly steps: Readonly<Record<Side, readonly DepthStep[]>>;
  readonly nbbo: Readonly<Record<Side, Price | null>>;
}

export interface Tape {
  readonly picture: 'tape';
  /** The latest first. */
  readonly prints: readonly Print[];
}

export type Chart = History | Depth | Tape;

export function placeOf(axis: Axis, moment: Moment): number {
  return axis === 'clock' ? moment.time : moment.position;
}
