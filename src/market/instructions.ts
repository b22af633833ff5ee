import type { Micros } from '../engine/clock.ts';
import type { Command } from '../engine/commands.ts';
import type { MarketSpec } from './generated/presets.ts';
import type { RecordingName } from './recorded/recording.ts';

export interface ReplaySpec extends RecordingName {
  /** The venues whose quotes count; all if absent. */
  readonly venues?: readonly string[];
  /** The time of day at which the record is made to begin; its own if absent. */
  readonly from?: Micros;
}

export type FeedStart =
  ({ readonly kind: 'market' } & MarketSpec) | ({ readonly kind: 'replay' } & ReplaySpec);

/** What a scenario line can ask for: a command of the engine's, or that a feed start or go on. */
export type Instruction = Command | FeedStart | { readonly kind: 'advance'; readonly count: number };

export function startsFeed(instruction: Instruction): instruction is FeedStart {
  return instruction.kind === 'market' || instruction.kind === 'replay';
}
