import type { Part } from './book.ts';
import { SortedIndex } from './sorted-index.ts';

/** The user's parts on one side of a recorded book, so that finding them costs nothing for the record's orders. */
export class UsersParts {
  private readonly levels = new SortedIndex<Part[]>(() => []);

  constructor(parts: Iterable<Part>) {
    for (const part of parts) this.add(part);
  }

  add(part: Part): void {
    const queue = this.levels.findOrAdd(part.level.key).value;
    queue.splice(queue.findLastIndex((other) => !outranks(part, other)) + 1, 0, part);
  }

  remove(part: Part): void {
    const rung = this.levels.find(part.level.key)!;
    rung.value.splice(rung.value.indexOf(part), 1);
    if (rung.value.length === 0) this.levels.remove(rung);
  }

  /** In priority, down to the level whose key is `worst`. */
  *downTo(worst: number): Generator<Part> {
    for (let rung = this.levels.top; rung && rung.key >= worst; rung = rung.next) yield* rung.value;
  }
}

/** MATCH-1, within one queue. */
function outranks(part: Part, other: Part): boolean {
  return part.shownHere === other.shownHere ? part.timestamp < other.timestamp : part.shownHere;
}
