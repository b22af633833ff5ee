export interface Rung<T> {
  readonly key: number;
  value: T;
  /** The rung with the next lower key. */
  next: Rung<T> | null;
}

// Short runs keep an insertion cheap however many prices there are.
const LONGEST_RUN = 32;

/** Values by numeric key, walked from the highest key down. */
export class SortedIndex<T> {
  top: Rung<T> | null = null;
  /** Ascending, and never holding an empty run. */
  private readonly runs: Rung<T>[][] = [];
  private size = 0;
  /** Spares most searches. Its length shares no factor with a tick, so neighbouring prices have slots of their own. */
  private shortcuts = new Array<Rung<T> | null>(7).fill(null);

  constructor(private readonly create: (key: number) => T) {}

  find(key: number): Rung<T> | null {
    const run = this.runs[this.runFor(key)];
    const rung = run?.[placeIn(run, key)];
    return rung?.key === key ? rung : null;
  }

  findOrAdd(key: number): Rung<T> {
    const known = this.shortcuts[this.slotOf(key)];
    if (known && known.key === key) return known;
    if (this.size * 2 > this.shortcuts.length) {
      this.shortcuts = new Array<Rung<T> | null>(this.shortcuts.length * 3).fill(null);
    }
    return (this.shortcuts[this.slotOf(key)] = this.searchOrAdd(key));
  }

  private searchOrAdd(key: number): Rung<T> {
    if (this.runs.length === 0) {
      this.top = { key, value: this.create(key), next: null };
      this.runs.push([this.top]);
      this.size++;
      return this.top;
    }
    const runIndex = this.runFor(key);
    const run = this.runs[runIndex]!;
    const place = placeIn(run, key);
    const higher = place < run.length ? run[place]! : null;
    if (higher?.key === key) return higher;

    const rung: Rung<T> = { key, value: this.create(key), next: higher ? higher.next : this.top };
    if (higher) higher.next = rung;
    else this.top = rung;
    // Most changes are near the end of a run, where this is much quicker than `splice`.
    for (let at = run.length; at > place; at--) run[at] = run[at - 1]!;
    run[place] = rung;
    this.size++;
    if (run.length > LONGEST_RUN) this.runs.splice(runIndex + 1, 0, run.splice(LONGEST_RUN / 2));
    return rung;
  }

  remove(rung: Rung<T>): void {
    const runIndex = this.runFor(rung.key);
    const run = this.runs[runIndex]!;
    const place = placeIn(run, rung.key);
    const higher = run[place + 1] ?? this.runs[runIndex + 1]?.[0];
    if (higher) higher.next = rung.next;
    else this.top = rung.next;
    for (let at = place + 1; at < run.length; at++) run[at - 1] = run[at]!;
    run.pop();
    rung.next = null;
    this.shortcuts[this.slotOf(rung.key)] = null;
    this.size--;
    if (run.length === 0) this.runs.splice(runIndex, 1);
  }

  private slotOf(key: number): number {
    return (key & 0x3fffffff) % this.shortcuts.length;
  }

  /** The first run that reaches `key`, or else the last. */
  private runFor(key: number): number {
    let low = 0;
    let high = this.runs.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      const run = this.runs[middle]!;
      if (run[run.length - 1]!.key < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function placeIn(run: readonly Rung<unknown>[], key: number): number {
  let low = 0;
  let high = run.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (run[middle]!.key < key) low = middle + 1;
    else high = middle;
  }
  return low;
}
