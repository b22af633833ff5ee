import type { Settings } from '../../engine/commands.ts';
import { Exchange, type Step } from '../../market/exchange.ts';
import type { Statement } from '../../scenario/statements.ts';
import { RebuiltBook } from '../book/rebuilt-book.ts';
import type { Chain } from '../chain.ts';
import { Trace } from '../charts/trace.ts';
import { countWhile } from '../search.ts';
import type { Snapshot } from '../snapshot.ts';

export type Mark = Snapshot['marks'][number];

/** The engine and the rebuilt book, between two commands. */
export interface Market {
  readonly engine: Exchange;
  readonly book: RebuiltBook;
  readonly trace: Trace;
}

export function cloneMarket({ engine, book, trace }: Market): Market {
  return { engine: engine.clone(), book: book.clone(), trace: trace.clone() };
}

/** A line that is not a feed's: its index, and how many such lines there are with it. */
export interface Typed {
  readonly index: number;
  readonly count: number;
}

/** A statement in the log. It is made for one history, so two logs that share a line agree up to it. */
export interface Line {
  readonly statement: Statement;
  readonly step: Step | null;
  /** How many lines just before it are the feed's commands that its `wait` or `advance` let through. */
  readonly covers: number;
  /** The positions before its first beat and at its last. */
  readonly from: number;
  readonly to: number;
  /** The log's marks, and its lines that are not a feed's, up to here. With these nobody need walk a long run. */
  readonly marks: Chain<Mark>;
  readonly typed: Chain<Typed>;
  /** Whether the flight time in force was set by a race, and not by the user. */
  readonly racing: boolean;
}

/** A checkpoint and the lines that follow it. Logs share a stretch, each seeing as many lines as it has. */
export interface Stretch {
  readonly checkpoint: Market;
  /** How many lines and beats come before it. */
  readonly index: number;
  readonly position: number;
  readonly lines: Line[];
}

const SHORTEST_STRETCH = 256;
const LONGEST_STRETCH = 4_096;
/** Past this beat a deep book's checkpoints thin out, so that their memory grows only as a logarithm. */
const THINNING_FROM = 200_000;

/** A checkpoint costs as much as the book is big, so a big book or a long log gets them less often. */
function stretchBeats(position: number, openOrders: number): number {
  const forLength = Math.min(position / 16, LONGEST_STRETCH);
  return Math.max(SHORTEST_STRETCH, forLength, openOrders * Math.max(1, position / THINNING_FROM));
}

/** A scenario's lines. Every change gives a new log and leaves the old one whole, which is what undo keeps. */
export class Log {
  readonly stretches: readonly Stretch[];
  /** How many lines it has. */
  readonly count: number;

  private constructor(stretches: readonly Stretch[], count: number) {
    this.stretches = stretches;
    this.count = count;
  }

  static empty(settings: Settings): Log {
    const checkpoint = {
      engine: new Exchange(settings),
      book: new RebuiltBook(settings),
      trace: new Trace(),
    };
    return new Log([{ checkpoint, index: 0, position: 0, lines: [] }], 0);
  }

  get settings(): Settings {
    return this.origin.book.settings;
  }

  /** The market before its first line. */
  get origin(): Market {
    return (this.stretches[0] as Stretch).checkpoint;
  }

  /** How many beats it has. */
  get length(): number {
    return this.last?.to ?? 0;
  }

  get last(): Line | undefined {
    return this.line(this.count - 1);
  }

  /** How many of its lines are a feed's commands. */
  get fed(): number {
    return this.count - (this.last?.typed?.item.count ?? 0);
  }

  line(index: number): Line | undefined {
    if (index < 0 || index >= this.count) return undefined;
    const newest = this.stretches.at(-1) as Stretch;
    const stretch = newest.index <= index ? newest : this.lastStretch((each) => each.index <= index);
    return stretch.lines[index - stretch.index];
  }

  /** The indexes of the lines from `from` to `to` that are not a feed's. */
  typedIndexes(from = 0, to = this.count): number[] {
    const indexes: number[] = [];
    for (let link = this.line(to - 1)?.typed; link && link.item.index >= from; link = link.earlier)
      indexes.push(link.item.index);
    return indexes.reverse();
  }

  /** The index of the line that made a beat; -1 at position 0. */
  indexAt(position: number): number {
    if (position <= 0) return -1;
    const stretch = this.stretchAt(position - 1);
    return stretch.index + countWhile(stretch.lines, (line) => line.to < position);
  }

  /** How many lines come before the next beat's, once the command playing at `position` is over. */
  countThrough(position: number): number {
    const end = this.line(this.indexAt(position))?.to ?? 0;
    return end >= this.length ? this.count : this.indexAt(end + 1);
  }

  /** The stretch with the latest checkpoint at or before a position. */
  stretchAt(position: number): Stretch {
    const newest = this.stretches.at(-1) as Stretch;
    return newest.position <= position ? newest : this.lastStretch((each) => each.position <= position);
  }

  /** Its first `count` lines. */
  cut(count: number): Log {
    if (count >= this.count) return this;
    return new Log(
      this.stretches.filter((stretch) => stretch.index <= count),
      count,
    );
  }

  /** `after` is the market once the line has run, from which a checkpoint is taken if one is due. */
  add(line: Line, after: Market): Log {
    let stretches = this.stretches;
    let last = stretches.at(-1) as Stretch;
    if (last.index + last.lines.length > this.count) {
      last = { ...last, lines: last.lines.slice(0, this.count - last.index) };
      stretches = stretches.with(-1, last);
    }
    last.lines.push(line);
    const count = this.count + 1;
    if (line.to - last.position >= stretchBeats(line.to, after.book.open.size)) {
      stretches = [
        ...stretches,
        { checkpoint: cloneMarket(after), index: count, position: line.to, lines: [] },
      ];
    }
    return new Log(stretches, count);
  }

  private lastStretch(test: (stretch: Stretch) => boolean): Stretch {
    return this.stretches[Math.max(0, countWhile(this.stretches, test) - 1)] as Stretch;
  }
}
