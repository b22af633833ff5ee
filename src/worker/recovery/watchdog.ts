const TICK_MS = 1000;
/** A tick that comes this late means that the computer slept, or that the page was frozen. */
const ASLEEP_MS = 5000;
/** A silence must be this many times the longest that turned out to be honest. */
const MARGIN = 3;

/**
 * Barks after a silence. It counts its own ticks and not the time, so that it is as slow as the computer is, and stands
 * still while that sleeps.
 */
export class Watchdog {
  private timer: ReturnType<typeof setInterval> | undefined;
  private silence = 0;
  private longest = 0;

  constructor(private readonly bark: () => void) {}

  /** `patience` is in ticks of a second. */
  start(patience: number): void {
    this.stop();
    let last = Date.now();
    this.timer = setInterval(() => {
      const now = Date.now();
      this.silence = now - last > ASLEEP_MS ? 0 : this.silence + 1;
      last = now;
      if (this.silence < Math.max(patience, this.longest * MARGIN)) return;
      this.stop();
      this.bark();
    }, TICK_MS);
  }

  feed(): void {
    this.longest = Math.max(this.longest, this.silence);
    this.silence = 0;
  }

  stop(): void {
    clearInterval(this.timer);
    this.silence = 0;
  }
}
