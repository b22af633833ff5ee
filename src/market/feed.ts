import type { Micros } from '../engine/clock.ts';
import type { AnyCommand } from '../engine/commands.ts';
import type { Engine } from '../engine/engine.ts';

/** What a feed may see of the exchange. */
export type Outlook = Pick<Engine, 'time' | 'order' | 'nbbo' | 'hasQueue'>;

export interface FeedStatus {
  readonly kind: 'generated' | 'recorded';
  /** `Calm market, seed 7`, `AAPL, ITCH 5.0` */
  readonly label: string;
  /** Set for a record that moves the away market and has no orders. */
  readonly quotesOnly?: boolean;
  /** How many commands it has sent, and how many it holds; null if it makes them as it goes. */
  readonly sent: number;
  readonly total: number | null;
  /** When its next command is due, and its last; null once it has ended, or if that is not known. */
  readonly due: Micros | null;
  readonly last: Micros | null;
}

/** The other participants: a source of commands, which gives the same ones whenever it sees the same market. */
export interface Feed {
  /** When its next command is due; null once it has ended. */
  readonly due: Micros | null;
  /** The latency that it starts under, which a later `latency` line overrides. */
  readonly latency?: Micros;
  /** Called with the clock at `due`. */
  next(outlook: Outlook): AnyCommand;
  status(): FeedStatus;
  clone(): Feed;
}
