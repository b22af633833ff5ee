const MAX_UNDO = 500;

/** Undo and redo over whole versions. */
export class History<Version> {
  current: Version;
  private readonly past: Version[] = [];
  private future: Version[] = [];

  constructor(first: Version) {
    this.current = first;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** One undo step, back to `leaving`. */
  commit(next: Version, leaving: Version = this.current): void {
    if (this.past.push(leaving) > MAX_UNDO) this.past.shift();
    this.future = [];
    this.current = next;
  }

  undo(): void {
    this.shift(this.past, this.future);
  }

  redo(): void {
    this.shift(this.future, this.past);
  }

  private shift(from: Version[], to: Version[]): void {
    const next = from.pop();
    if (next === undefined) return;
    to.push(this.current);
    this.current = next;
  }
}
