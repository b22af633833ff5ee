import { ordersOfBeat } from '../beats.ts';
import { boundedView, glancedView } from '../book/view.ts';
import { Cursor } from '../log/cursor.ts';
import { inspect } from './inspection.ts';
import type { Line, Log, Market } from '../log/log.ts';
import { Narrator } from './narrator.ts';
import { ownBeats } from '../scorecard/scores.ts';
import type { Entry, Snapshot } from '../snapshot.ts';

const ENTRIES_IN_VIEW = 100;
/** A market's beats are many, and each seek or typed line draws the whole list afresh. */
const ENTRIES_IN_A_MARKET = 25;

/** A command with more beats than this folds up in playback. */
const LONG_RUN = 100;

type Frame = Pick<Snapshot, 'position' | 'book' | 'before' | 'beat' | 'entries' | 'longRun'>;

/** The part of a snapshot that depends only on the beat being shown. */
export class Playhead {
  readonly cursor: Cursor;
  private readonly narrator = new Narrator();
  private shown: { readonly line: Line; readonly frame: Frame } | undefined;

  constructor(log: Log) {
    this.cursor = new Cursor(log);
  }

  /** Leaves the cursor just after that beat. */
  moveTo(log: Log, position: number): Frame {
    const line = log.line(log.indexAt(position));
    if (!line) return this.moveToStart(log);
    if (this.shown?.line !== line || this.shown.frame.position !== position) {
      this.shown = undefined;
      this.shown = { line, frame: this.play(log, line, position) };
    }
    return this.shown.frame;
  }

  /** The book alone. It is copied from the cursor that ran the market, where that saves running it again. */
  glance(log: Log, position: number, runner: Cursor): Frame {
    this.shown = undefined;
    this.cursor.seek(log, position, runner);
    const book = glancedView(this.cursor.market.book);
    return { position, book, before: book, beat: null, entries: [], longRun: null };
  }

  ownEntries(log: Log, position: number, most: number): Entry[] {
    if (this.shown?.frame.position !== position) this.shown = undefined;
    this.cursor.seek(log, position);
    return this.narrator.entries(log, this.narrator.affordable(log, ownBeats(this.cursor.market.book, most)));
  }

  /** The market at a beat, with no frame made of it. It holds until the playhead next moves. */
  marketAt(log: Log, position: number): Market {
    if (this.shown?.frame.position !== position) this.shown = undefined;
    this.cursor.seek(log, position);
    return this.cursor.market;
  }

  inspect(log: Log, name: string): Snapshot['inspection'] {
    return inspect(name, log, this.cursor, this.narrator);
  }

  private moveToStart(log: Log): Frame {
    this.shown = undefined;
    this.cursor.seek(log, 0);
    const book = boundedView(this.cursor.market.book, []);
    return { position: 0, book, before: book, beat: null, entries: [], longRun: null };
  }

  private play(log: Log, line: Line, position: number): Frame {
    const { cursor, narrator } = this;
    const length = Math.min(position, log.fed > 0 ? ENTRIES_IN_A_MARKET : ENTRIES_IN_VIEW) - 1;
    const numbers = Array.from({ length }, (_, index) => position - length + index);
    // They are worded on the way, so that one replay serves both.
    const earlier = narrator.entries(log, numbers, cursor);
    cursor.seek(log, position - 1);
    const beat = cursor.upcoming(log);
    const named = ordersOfBeat(beat);
    const before = boundedView(cursor.market.book, named);
    const entries = [...earlier, ...narrator.entries(log, [position], cursor)];
    if (cursor.position < position) cursor.pass(beat);

    const book = boundedView(cursor.market.book, named);
    const { headline, sentence, rule, standing, citation } = entries.at(-1) as Entry;
    return {
      position,
      book,
      before,
      beat: { ...beat, number: position, narration: { headline, sentence, rule, standing, citation } },
      entries,
      longRun: line.to - line.from > LONG_RUN ? { from: line.from + 1, to: line.to } : null,
    };
  }
}
