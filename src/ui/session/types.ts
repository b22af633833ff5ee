import type { Explanation } from '../../explain/narration.ts';
import type { Failure } from '../../scenario/check.ts';
import type { Verdict } from '../../scenario/lesson.ts';
import type { Problem } from '../../scenario/problem.ts';
import type { Remark } from '../../timeline/remarks.ts';
import type { Offer, Snapshot } from '../../timeline/snapshot.ts';
import type { Stop } from '../../timeline/stops.ts';
import type { RemoteTimeline } from '../../worker/connect.ts';

/** One scenario on a timeline in the worker, and its playback. */
export interface Session {
  /** Null until the worker first answers. */
  readonly snapshot: Snapshot | null;
  readonly playing: boolean;
  readonly speed: number;
  /** A market's commands a second, up to `FULL_SPEED`. Null plays it beat by beat. */
  readonly pace: number | null;
  /** Whether the market is going at that pace now: not paused, nor playing a slowed moment or the user's own line. */
  readonly running: boolean;
  readonly stops: readonly Stop[];
  /** `slow` plays the rest of that command beat by beat, then runs on. */
  readonly onStop: 'pause' | 'slow';
  /** What the market has just paused or slowed for. */
  readonly stop: Stop | null;
  /** How long the current beat lasts at this speed. Its motion fits inside. */
  readonly beatMs: number;
  /** How the playhead reached this snapshot. */
  readonly move: 'forward' | 'back' | 'jump';
  readonly selected: string | null;
  readonly view: 'exchange' | 'public';
  /** What went wrong, if the worker failed to answer the latest request. */
  readonly failure: string | null;

  /** Runs scenario lines at once and plays their beats. With any problem, nothing changes. */
  act(lines: string): Promise<readonly Problem[]>;
  /** The same for one side or both of an away quote, worked out from the latest quotes so that no quick step is lost. */
  actOnLatest(lines: (latest: Snapshot) => string | null): Promise<readonly Problem[]>;
  /** Reads lines as `act` would, and says what they would do. Nothing changes. */
  dryRun(
    lines: string,
  ): Promise<{ readonly problems: readonly Problem[]; readonly outcome: readonly Explanation[] }>;
  /** Replaces the scenario, which undo brings back. `scenario` picks one of several in the text, from 0. */
  open(
    text: string,
    options?: { at?: 'start' | 'end' | number; play?: boolean; scenario?: number },
  ): Promise<readonly Problem[]>;
  clear(): Promise<void>;
  /** The whole scenario as a `.book` file. */
  text(): Promise<string>;
  /** The same, with the lines that do not hold under its edition. */
  review(): Promise<{ readonly text: string; readonly remarks: readonly Remark[] }>;
  /** Judges an attempt at a lesson's challenge: the step's `before` and the learner's lines. Nothing changes. */
  judge(lessonText: string, stepIndex: number, attempt: string): Promise<Verdict>;
  /** All that `glassbook check` would say of a text. Nothing changes. */
  check(text: string): Promise<readonly Failure[]>;
  accept(offer: Offer['id']): Promise<void>;
  undo(): Promise<void>;
  redo(): Promise<void>;

  /** Puts a question to the timeline, in its turn. The job must not wait on another request of this session. */
  ask<T>(job: (timeline: RemoteTimeline) => Promise<T>): Promise<T>;

  /** At the end of the log a market goes on, and anything else starts again. */
  play(): void;
  pause(): void;
  step(by: 1 | -1): void;
  seek(position: number): void;
  /** Jumps to the last beats of a very long run. */
  skipRun(): void;
  setSpeed(speed: number): void;
  setPace(pace: number | null): void;
  setStops(stops: readonly Stop[]): void;
  setOnStop(onStop: Session['onStop']): void;
  select(order: string | null): void;
  setView(view: Session['view']): void;
}
