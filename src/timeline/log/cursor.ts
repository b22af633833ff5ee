import type { Scene } from '../../explain/scene.ts';
import type { Step } from '../../market/exchange.ts';
import { onlooker } from '../../market/progress.ts';
import { groupBeats, type BeatEvents } from '../beats.ts';
import { cloneMarket, type Line, type Log, type Market, type Stretch } from './log.ts';
import { enact } from '../scene.ts';

/** How many beats short of a far seek the cursor leaves a copy of itself. */
const CAMP_BEATS = 300;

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
  /** That copy, from which a step back is quick. */
  private camp: Cursor | undefined;

  constructor(log: Log) {
    this.origin = log.origin;
    this.market = cloneMarket(this.origin);
  }

  /** A `guide` that is already nearer is copied, which saves replaying the same commands twice. */
  seek(log: Log, position: number, guide?: Cursor): void {
    const own = this.distanceTo(log, position);
    if (own === 0) return;
    const stretch = log.stretchAt(position);
    const checkpoint = position - stretch.position;
    // To copy an order costs about half as much as to play a beat.
    const copying = stretch.checkpoint.book.open.size / 2;
    if (own > copying) {
      const distance = (other?: Cursor): number => other?.distanceTo(log, position) ?? Infinity;
      const nearest = distance(guide) <= distance(this.camp) ? guide : this.camp;
      if (own > Math.min(checkpoint, distance(nearest)) + copying) {
        if (nearest && distance(nearest) < checkpoint) this.copy(nearest, this.camp);
        else this.restore(log, stretch);
      }
    }
    if (position - this.position > 2 * (CAMP_BEATS + copying)) {
      this.playTo(log, position - CAMP_BEATS);
      this.camp = new Cursor(log).copy(this, undefined);
    }
    this.playTo(log, position);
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
  start(step: Step | null, afterEvent?: (count: number) => void): readonly BeatEvents[] {
    this.beats = step ? groupBeats(this.market.engine.take(step, afterEvent)) : [];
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
    onlooker.advanced();
    this.played += 1;
    this.position += 1;
    for (const event of beat.events) this.market.book.apply(event, this.position);
    this.market.trace.note(beat, this.beats[this.played], this.market.book, this.position);
  }

  /** Like `pass`, but gives what a sentence needs. */
  enact(beat: BeatEvents): Scene {
    onlooker.advanced();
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

  private playTo(log: Log, position: number): void {
    while (this.position < position) this.pass(this.upcoming(log));
  }

  private copy(other: Cursor, camp: Cursor | undefined): this {
    return Object.assign(this, other, { market: cloneMarket(other.market), camp });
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
