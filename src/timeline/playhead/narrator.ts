import { narrate, narratePublic } from '../../explain/narrate.ts';
import { printStatement } from '../../scenario/printing/print.ts';
import { ordersOfBeat } from '../beats.ts';
import { Cursor } from '../log/cursor.ts';
import type { Line, Log } from '../log/log.ts';
import type { Entry } from '../snapshot.ts';
import { ADVANCE_ONE } from '../log/written.ts';

const MAX_REMEMBERED = 2_000;
const MAX_REPLAYED = 16_000;

/** Words the beats that are asked for, and remembers the latest. */
export class Narrator {
  private cursor: Cursor | undefined;
  private readonly remembered = new Map<number, { readonly line: Line; readonly entry: Entry }>();

  /** Beats in rising order cost the least. A `lent` cursor is left at the last one that had to be worded. */
  entries(log: Log, beats: readonly number[], lent?: Cursor): Entry[] {
    return beats.map((beat) => {
      const line = log.line(log.indexAt(beat)) as Line;
      const known = this.remembered.get(beat);
      const entry =
        known?.line === line
          ? known.entry
          : this.word(log, line, beat, lent ?? (this.cursor ??= new Cursor(log)));
      // A map keeps its keys in order of insertion, so the first is the one unused for longest.
      this.remembered.delete(beat);
      this.remembered.set(beat, { line, entry });
      if (this.remembered.size > MAX_REMEMBERED)
        this.remembered.delete(this.remembered.keys().next().value as number);
      return entry;
    });
  }

  /** The latest of some beats that can be worded without keeping the user waiting. */
  affordable(log: Log, beats: readonly number[]): number[] {
    let cost = 0;
    const tooFar = beats.findLastIndex((beat, index) => {
      if (this.remembered.get(beat)?.line === log.line(log.indexAt(beat))) return false;
      cost += beat - Math.max(log.stretchAt(beat - 1).position, beats[index - 1] ?? 0);
      return cost > MAX_REPLAYED && index < beats.length - 1;
    });
    return beats.slice(tooFar + 1);
  }

  private word(log: Log, line: Line, number: number, cursor: Cursor): Entry {
    cursor.seek(log, number - 1);
    const beat = cursor.upcoming(log);
    const scene = cursor.enact(beat);
    return {
      ...narrate(beat.lead, beat.events, scene),
      beat: number,
      kind: beat.lead.kind,
      orders: ordersOfBeat(beat),
      line:
        number === line.from + 1 && line.statement !== ADVANCE_ONE ? printStatement(line.statement) : null,
      publicSentence: narratePublic(beat.lead, beat.events, scene),
    };
  }
}
