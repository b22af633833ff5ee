interface Chunk<Note> {
  /** Four numbers to a row: position, time and two values. */
  readonly numbers: number[];
  /** By row. Most rows have none, so a chunk may have no list. */
  notes: (Note | undefined)[] | null;
  readonly earlier: Chunk<Note> | null;
}

/** Gives false to hear of no earlier row. */
type Visitor<Note> = (position: number, time: number, a: number, b: number, note?: Note) => boolean;

const WIDTH = 4;

/** Samples in order, with no object to a row. A clone shares every row so far, and then goes its own way. */
export class Rows<Note = never> {
  private chunk: Chunk<Note>;

  constructor(earlier: Chunk<Note> | null = null) {
    this.chunk = { numbers: [], notes: null, earlier };
  }

  clone(): Rows<Note> {
    const { numbers, notes, earlier } = this.chunk;
    if (numbers.length > 0) {
      // A copy gives back the room that a growing array keeps spare.
      const sealed = { numbers: numbers.slice(), notes: notes && notes.slice(), earlier };
      this.chunk = { numbers: [], notes: null, earlier: sealed };
    }
    return new Rows(this.chunk.earlier);
  }

  add(position: number, time: number, a: number, b: number, note?: Note): void {
    const { chunk } = this;
    if (note !== undefined) (chunk.notes ??= [])[chunk.numbers.length / WIDTH] = note;
    chunk.numbers.push(position, time, a, b);
  }

  /** Visits the rows, the latest first. */
  back(visit: Visitor<Note>): void {
    for (let chunk: Chunk<Note> | null = this.chunk; chunk; chunk = chunk.earlier) {
      const { numbers, notes } = chunk;
      for (let at = numbers.length - WIDTH; at >= 0; at -= WIDTH) {
        const goesOn = visit(
          numbers[at] as number,
          numbers[at + 1] as number,
          numbers[at + 2] as number,
          numbers[at + 3] as number,
          notes?.[at / WIDTH],
        );
        if (!goesOn) return;
      }
    }
  }
}
