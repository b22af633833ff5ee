import type { Scene } from '../explain/scene.ts';
import type { Step } from '../market/exchange.ts';
import { groupBeats, type BeatEvents } from './beats.ts';
import { cloneMarket, type Line, type Log, type Market, type Stretch } from './log.ts';
import { enact } from './scene.ts';

/** A place in a log, with the market there. It replays forward, and goes back by way of a checkpoint. */
export class Cursor {
  /** The book is at `position`. The engine has settled the whole command that is playing there. */
  market: Market;
  position = 0;
  /** The beats of the latest command, and how many of them the book has had. */
  beats: readonly BeatEvents[] = [];
  played = 0;
  /** How many lines have been started, and the last of them, by which the cursor knows its own history. */
  private count = 0;
  private line: Line | undefined | 'stranded';
  private origin: Market;

  constructor(log: Log) {
    this.origin = log.origin;
    this.market = cloneMarket(this.origin);
  }

  /** A `guide` that is already nearer is copied, which saves replaying the same commands twice. */
  seek(log: Log, position: number, guide?: Cursor): void {
    const own = this.distanceTo(log, position);
    if (own === 0) return;
    const stretch = log.stretchAt(position);
    const [checkpoint, guided] = [position - stretch.position, guide?.distanceTo(log, position) ?? Infinity];
    // To copy an order costs about half as much as to play a beat.
    if (own > Math.min(checkpoint, guided) + stretch.checkpoint.book.open.size / 2) {
      if (guide && guided < checkpoint) Object.assign(this, guide, { market: cloneMarket(guide.market) });
      else this.restore(log, stretch);
    }
    while (this.position < position) this.pass(this.upcoming(log));
  }

  /** Past the last line, even if that has no beat. */
  seekEnd(log: Log): void {
    this.seek(log, log.length);
    for (let line = log.line(this.count); line; line = log.line(this.count)) {
      this.start(line.step);
      this.reach(this.count + 1, line);
    }
  }

  /** The next beat, without playing it. */
  upcoming(log: Log): BeatEvents {
    for (;;) {
      const beat = this.beats[this.played];
      if (beat) return beat;
      const line = log.line(this.count);
      if (!line) throw new RangeError(`There is no beat after ${this.position}`);
      this.start(line.step);
      this.reach(this.count + 1, line);
    }
  }

  /** Runs a command in the engine. Its beats then wait to be passed or enacted, one by one. */
  start(step: Step | null): readonly BeatEvents[] {
    this.beats = step ? groupBeats(this.market.engine.take(step)) : [];
    this.played = 0;
    return this.beats;
  }

  /** Notes that `line`, the log's `count`th, has been started. */
  reach(count: number, line: Line | undefined): void {
    this.count = count;
    this.line = line;
  }

  strand(): void {
    this.line = 'stranded';
  }

  pass(beat: BeatEvents): void {
    this.played += 1;
    this.position += 1;
    for (const event of beat.events) this.market.book.apply(event, this.position);
    this.market.trace.note(beat, this.beats[this.played], this.market.book, this.position);
  }

  /** Like `pass`, but gives what a sentence needs. */
  enact(beat: BeatEvents): Scene {
    this.played += 1;
    this.position += 1;
    const scene = enact(this.market.book, beat, this.position);
    this.market.trace.note(beat, this.beats[this.played], this.market.book, this.position);
    return scene;
  }

  /** How many beats it would have to play; infinite if it is past the place, or on another history. */
  private distanceTo(log: Log, position: number): number {
    const onCourse = this.origin === log.origin && log.line(this.count - 1) === this.line;
    return onCourse && this.position <= position ? position - this.position : Infinity;
  }

  private restore(log: Log, stretch: Stretch): void {
    this.origin = log.origin;
    this.market = cloneMarket(stretch.checkpoint);
    this.position = stretch.position;
    this.start(null);
    this.reach(stretch.index, log.line(stretch.index - 1));
  }
}

/** A market of the caller's own, at a position where a command ends. */
export function marketAt(log: Log, position: number): Market {
  const cursor = new Cursor(log);
  cursor.seek(log, position);
  return cursor.market;
}
