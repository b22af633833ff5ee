import type { StoreApi } from 'zustand/vanilla';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { stopOf } from '../../timeline/stops.ts';
import type { RemoteTimeline } from '../../worker/connect.ts';
import { Meter } from './meter.ts';
import { beatLength, shouldFold, skipTarget } from './pace.ts';
import { Throttle } from './throttle.ts';
import type { Session } from './types.ts';

/** The longest that a running market keeps the worker from the user's next request. */
const SLICE_MS = 8;
/** Up to this pace there is time to animate a command. */
const ANIMATED_PACE = 8;

type Send = (job: (timeline: RemoteTimeline) => Promise<void>) => Promise<void>;

/** A session's playback: beat by beat, or a market at a pace. */
export class Player {
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the user asked for play, so that a market goes on past the end of the log. */
  private flowing = false;
  /** The beats up to here are played one by one, whatever the pace. */
  private slowThrough = 0;
  private readonly meter = new Meter();
  private readonly throttle = new Throttle();

  constructor(
    private readonly get: () => Session,
    private readonly set: StoreApi<Session>['setState'],
    private readonly send: Send,
    /** Whether a line of the user's is next in the queue. A book drawn now would only hold up its answer. */
    private readonly userWaits: () => boolean,
  ) {}

  /** Takes in a snapshot, unless a later one has come. With a `move`, its beat starts now. */
  show(snapshot: Snapshot, move: Session['move'] | null, playing = this.get().playing): void {
    const { snapshot: shown, speed, stop } = this.get();
    if (shown && snapshot.sequence <= shown.sequence) return;
    if (!playing) this.flowing = false;
    const common = { snapshot, playing, failure: null };
    if (move === null) return this.set(common);
    const goesOn = move === 'forward' && snapshot.position <= this.slowThrough;
    if (!goesOn) this.slowThrough = 0;
    this.set({
      ...common,
      running: false,
      stop: goesOn ? stop : null,
      move: shown?.run === snapshot.run ? move : 'jump',
      beatMs: beatLength(snapshot.beat) / speed,
    });
    this.schedule(this.get().beatMs);
  }

  /** Plays what the user has just done beat by beat. A market that was running then runs on. */
  showDeed(snapshot: Snapshot): void {
    const { snapshot: shown, playing } = this.get();
    this.flowing &&= playing && shown?.run === snapshot.run;
    this.slowThrough = snapshot.length;
    this.set({ stop: null });
    this.show(snapshot, snapshot.leapt ? 'jump' : 'forward', true);
  }

  showAfresh(snapshot: Snapshot, playing: boolean): void {
    this.flowing = playing;
    this.show(snapshot, 'jump', playing);
  }

  play(): void {
    this.flowing = true;
    if (this.get().playing) return;
    this.set({ playing: true });
    void this.send(async (timeline) => {
      const { snapshot, playing } = this.get();
      if (!snapshot || !playing) return;
      if (snapshot.length === 0) this.halt();
      else if (this.isOver(snapshot)) this.show(await timeline.seek(0), 'jump');
      else await this.playOn(timeline, this.timer);
    });
  }

  halt(): void {
    const { playing, running } = this.get();
    clearTimeout(this.timer);
    this.timer = undefined;
    this.flowing = false;
    if (playing) this.set({ playing: false });
    // The market may be ahead of the screen, and a snapshot at speed leaves things out. It is `running` till then.
    if (running) void this.send(async (timeline) => this.show(await timeline.snapshot(), 'jump'));
  }

  /** A new pace takes hold at once, even in a slowed moment. */
  repace(): void {
    const { snapshot, running, pace } = this.get();
    if (!snapshot?.feed) return;
    this.slowThrough = 0;
    this.meter.restart(performance.now());
    if (running || pace !== null) this.schedule(0);
  }

  async skip(timeline: RemoteTimeline): Promise<void> {
    const { snapshot } = this.get();
    const target = snapshot && skipTarget(snapshot);
    if (target) this.show(await timeline.step(target - snapshot.position), 'jump');
  }

  schedule(delay: number): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.get().playing) return;
    const own = setTimeout(() => void this.send((timeline) => this.playOn(timeline, own)), delay);
    this.timer = own;
  }

  private isOver({ position, length, feed, full }: Snapshot): boolean {
    return position >= length && !(this.flowing && feed !== null && feed.due !== null && !full);
  }

  private async playOn(timeline: RemoteTimeline, due: typeof this.timer): Promise<void> {
    const { snapshot, playing, pace } = this.get();
    // Another request may have started a new beat while this one waited its turn.
    if (!playing || !snapshot || due !== this.timer) return;
    if (this.isOver(snapshot)) return this.halt();
    const atPace = pace !== null && this.flowing && snapshot.feed !== null;
    if (atPace && snapshot.position >= this.slowThrough) return this.runSlice(timeline, pace);
    if (shouldFold(snapshot)) return this.skip(timeline);

    const next = await timeline.step(1);
    const { stops, onStop } = this.get();
    const watching = this.flowing && next.feed !== null && next.position > this.slowThrough;
    const stop = watching && next.beat ? stopOf(stops, next.beat) : null;
    this.show(next, 'forward');
    if (stop) this.set({ stop });
    if (stop && onStop === 'pause') this.halt();
  }

  private async runSlice(timeline: RemoteTimeline, pace: number): Promise<void> {
    const { meter, throttle } = this;
    if (!this.get().running) {
      meter.restart(performance.now());
      this.set({ running: true, stop: null });
    }
    const count = meter.due(pace, performance.now());
    if (count === 0) return this.schedule(meter.wait(pace));
    const { sent, stop, through, ended } = await timeline.hurry(count, this.get().stops, SLICE_MS);
    meter.pay(sent);

    if (stop || ended) {
      const snapshot = await timeline.snapshot();
      const { playing, onStop } = this.get();
      this.slowThrough = through;
      this.set({ stop });
      return this.show(snapshot, stop ? 'forward' : 'jump', playing && stop !== null && onStop === 'slow');
    }
    if (throttle.wait(performance.now()) < 1 && !this.userWaits()) await this.draw(timeline, pace);
    this.schedule(sent < count ? 0 : Math.max(meter.wait(pace), throttle.wait(performance.now())));
  }

  private async draw(timeline: RemoteTimeline, pace: number): Promise<void> {
    const animated = pace <= ANIMATED_PACE;
    this.throttle.asked(performance.now());
    const snapshot = await (animated ? timeline.snapshot() : timeline.glance());
    if (this.userWaits()) return;
    this.throttle.watch();
    this.set({
      snapshot,
      failure: null,
      move: animated ? 'forward' : 'jump',
      beatMs: Math.max(1000 / pace, this.throttle.gap),
    });
  }
}
