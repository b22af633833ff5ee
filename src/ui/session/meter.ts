/** The pace at which the market runs as fast as the machine can. */
export const FULL_SPEED = Infinity;

/** A machine that falls behind, or a tab that sleeps, makes up no more than this. */
const CATCH_UP_MS = 500;
const MOST_OWED = 20_000;

/** Counts the commands that a pace owes as time passes. */
export class Meter {
  private owed = 0;
  private last = 0;

  /** The first command is owed at once. */
  restart(now: number): void {
    this.owed = 1;
    this.last = now;
  }

  due(pace: number, now: number): number {
    const earned = pace === FULL_SPEED ? Infinity : ((now - this.last) * pace) / 1000;
    this.owed = Math.min(this.owed + earned, 1 + (pace * CATCH_UP_MS) / 1000, MOST_OWED);
    this.last = now;
    // A timer may ring a hair early.
    return Math.floor(this.owed + 0.01);
  }

  pay(count: number): void {
    this.owed -= count;
  }

  /** How long after the last count another command is owed. */
  wait(pace: number): number {
    return Math.max(0, ((1 - this.owed) * 1000) / pace);
  }
}
