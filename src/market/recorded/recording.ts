import type { Micros } from '../../engine/clock.ts';
import type { AnyCommand } from '../../engine/commands.ts';

/** How a scenario line names a recording. */
export interface RecordingName {
  readonly file: string;
  /** LOBSTER's book file. */
  readonly book?: string;
  readonly symbol?: string;
}

/** One symbol's recorded events, as commands in the order of time. It never changes. */
export interface Recording {
  /** `AAPL, ITCH 5.0` */
  readonly label: string;
  readonly length: number;
  /** By the exchange's clock. It never goes back. */
  timeAt(index: number): Micros;
  commandAt(index: number): AnyCommand;
}
