import { ordersOfBeat } from './beats.ts';
import { boundedView } from './book/view.ts';
import { Cursor } from './cursor.ts';
import { inspect } from './inspection.ts';
import type { Line, Log } from './log.ts';
import { Narrator } from './narrator.ts';
import type { Entry, Snapshot } from './snapshot.ts';

const ENTRIES_IN_VIEW = 100;

/** A command with more beats than this folds up in playback. */
export const LONG_RUN = 100;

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
    const { cursor } = this;
    cursor.seek(log, position - 1);
    const beat = cursor.upcoming(log);
    const named = ordersOfBeat(beat);
    const before = boundedView(cursor.market.book, named);
    cursor.pass(beat);

    const length = Math.min(position, ENTRIES_IN_VIEW);
    const numbers = Array.from({ length }, (_, index) => position - length + 1 + index);
    const entries = this.narrator.entries(log, numbers);
    const { headline, sentence, rule, standing, citation } = entries.at(-1) as Entry;
    return {
      position,
      book: boundedView(cursor.market.book, named),
      before,
      beat: { ...beat, number: position, narration: { headline, sentence, rule, standing, citation } },
      entries,
      longRun: line.to - line.from > LONG_RUN ? { from: line.from + 1, to: line.to } : null,
    };
  }
}
