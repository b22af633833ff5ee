const FRAME_MS = 1000 / 60;
const SHORTEST_MS = 80;
const LONGEST_MS = 320;
/** Drawing may cost one frame in so many. */
const FRAMES_PER_DROP = 20;

/** Spaces a running market's snapshots by what they cost the page to draw. */
export class Throttle {
  private last = -Infinity;
  private droppedMs = 0;

  get gap(): number {
    return Math.max(SHORTEST_MS, Math.min(this.droppedMs * FRAMES_PER_DROP, LONGEST_MS));
  }

  /** How long until the next snapshot is wanted. */
  wait(now: number): number {
    return Math.max(0, this.last + this.gap - now);
  }

  asked(now: number): void {
    this.last = now;
  }

  /** Call as a snapshot is shown. The two frames that follow tell what it cost. */
  watch(): void {
    if (typeof requestAnimationFrame === 'undefined') return;
    const start = performance.now();
    requestAnimationFrame(() =>
      requestAnimationFrame(() => {
        const dropped = Math.min(Math.max(0, performance.now() - start - 2 * FRAME_MS), 4 * FRAME_MS);
        this.droppedMs += (dropped - this.droppedMs) / 4;
      }),
    );
  }
}
