import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Problem } from '../../scenario/problem.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { connectTimeline, type RemoteTimeline } from '../../worker/connect.ts';
import { beatLength, shouldFold, skipTarget } from './pace.ts';
import type { Session } from './types.ts';

/** A scenario on a timeline of its own, in the shared worker unless another timeline is given. */
export function createSession(connection: Promise<RemoteTimeline> = connectTimeline()): StoreApi<Session> {
  return createStore<Session>()((set, get) => {
    let queue: Promise<unknown> = Promise.resolve();
    let timer: ReturnType<typeof setTimeout> | undefined;
    /** The seek at the back of the queue, which a later one may overwrite until it is sent. */
    let waitingSeek: { position: number } | null = null;

    /** Requests go one at a time, so that each sees what the one before it did. */
    function request<T>(job: (timeline: RemoteTimeline) => Promise<T>): Promise<T> {
      waitingSeek = null;
      const result = queue.then(async () => job(await connection));
      queue = result.catch((error: unknown) => set({ failure: failureOf(error), playing: false }));
      return result;
    }

    /** For requests with no answer to wait for. A failure shows in `failure`. */
    function send(job: (timeline: RemoteTimeline) => Promise<void>): Promise<void> {
      return request(job).catch(() => undefined);
    }

    function attempt(
      job: (timeline: RemoteTimeline) => Promise<readonly Problem[]>,
    ): Promise<readonly Problem[]> {
      return request(job).catch((error: unknown) => [problemOf(error)]);
    }

    /** Takes in a snapshot, unless a later one has come. With a `move`, its beat starts now. */
    function show(snapshot: Snapshot, move: Session['move'] | null, playing = get().playing): void {
      const { snapshot: shown, speed } = get();
      if (shown && snapshot.sequence <= shown.sequence) return;
      const common = { snapshot, playing, failure: null };
      if (move === null) return set(common);
      set({
        ...common,
        move: shown?.run === snapshot.run ? move : 'jump',
        beatMs: beatLength(snapshot.beat) / speed,
      });
      schedule(get().beatMs);
    }

    function schedule(delay: number): void {
      clearTimeout(timer);
      timer = undefined;
      if (!get().playing) return;
      const own = setTimeout(() => void send((timeline) => playOn(timeline, own)), delay);
      timer = own;
    }

    async function playOn(timeline: RemoteTimeline, due: typeof timer): Promise<void> {
      const { snapshot, playing } = get();
      // Another request may have started a new beat while this one waited its turn.
      if (!playing || !snapshot || due !== timer) return;
      if (snapshot.position >= snapshot.length) return halt();
      if (shouldFold(snapshot)) return skip(timeline);
      show(await timeline.step(1), 'forward');
    }

    async function skip(timeline: RemoteTimeline): Promise<void> {
      const { snapshot } = get();
      const target = snapshot && skipTarget(snapshot);
      if (target) show(await timeline.step(target - snapshot.position), 'jump');
    }

    function halt(): void {
      clearTimeout(timer);
      timer = undefined;
      if (get().playing) set({ playing: false });
    }

    async function act(timeline: RemoteTimeline, lines: string): Promise<readonly Problem[]> {
      const { problems, snapshot, moved } = await timeline.act(lines);
      // Other settings give another history, which nothing may animate into.
      const switched = JSON.stringify(snapshot.settings) !== JSON.stringify(get().snapshot?.settings);
      if (moved) show(snapshot, 'forward', true);
      else if (problems.length === 0) show(snapshot, switched ? 'jump' : null);
      return problems;
    }

    /** A selection does not outlive its scenario. */
    function showAfresh(snapshot: Snapshot, playing: boolean): void {
      if (snapshot.run !== get().snapshot?.run) set({ selected: null });
      show(snapshot, 'jump', playing);
    }

    void send(async (timeline) => show(await timeline.snapshot(), 'jump'));

    return {
      snapshot: null,
      playing: false,
      speed: 1,
      beatMs: beatLength(null),
      move: 'jump',
      selected: null,
      view: 'exchange',
      failure: null,

      act: (lines) => attempt((timeline) => act(timeline, lines)),
      actOnLatest: (write) =>
        attempt(async (timeline) => {
          const lines = write(get().snapshot ?? (await timeline.snapshot()));
          return lines === null ? [] : act(timeline, lines);
        }),
      dryRun: (lines) =>
        request((timeline) => timeline.dryRun(lines)).catch((error: unknown) => ({
          problems: [problemOf(error)],
          outcome: [],
        })),
      open: (text, { play = false, at = play ? 'start' : 'end', scenario = 0 } = {}) =>
        attempt(async (timeline) => {
          const { problems, snapshot } = await timeline.open(text, { at, scenario });
          if (problems.length === 0) showAfresh(snapshot, play);
          return problems;
        }),
      clear: () => send(async (timeline) => showAfresh(await timeline.clear(), false)),
      text: () => request((timeline) => timeline.text()),
      review: () => request((timeline) => timeline.review()),
      judge: (lessonText, stepIndex, tried) =>
        request((timeline) => timeline.judge(lessonText, stepIndex, tried)),
      check: (text) => request((timeline) => timeline.check(text)),
      accept: (offer) =>
        send(async (timeline) => {
          const { snapshot, moved } = await timeline.accept(offer);
          if (moved) show(snapshot, 'forward', true);
        }),
      undo: () => send(async (timeline) => showAfresh(await timeline.undo(), false)),
      redo: () => send(async (timeline) => showAfresh(await timeline.redo(), false)),

      play() {
        if (get().playing) return;
        set({ playing: true });
        void send(async (timeline) => {
          const { snapshot, playing } = get();
          if (!snapshot || !playing) return;
          if (snapshot.length === 0) halt();
          else if (snapshot.position >= snapshot.length) show(await timeline.seek(0), 'jump');
          else await playOn(timeline, timer);
        });
      },
      pause: halt,
      step(by) {
        halt();
        void send(async (timeline) => {
          const from = get().snapshot?.position;
          const snapshot = await timeline.step(by);
          if (snapshot.position !== from) show(snapshot, by === 1 ? 'forward' : 'back', false);
        });
      },
      seek(position) {
        halt();
        if (waitingSeek) {
          waitingSeek.position = position;
          return;
        }
        const wanted = { position };
        void send(async (timeline) => {
          if (waitingSeek === wanted) waitingSeek = null;
          show(await timeline.seek(wanted.position), 'jump');
        });
        waitingSeek = wanted;
      },
      skipRun: () => void send(skip),
      setSpeed(speed) {
        if (!(speed > 0)) return;
        set({ speed, beatMs: beatLength(get().snapshot?.beat ?? null) / speed });
        schedule(get().beatMs);
      },
      select(selected) {
        set({ selected });
        void send(async (timeline) => {
          set({ selected });
          show(await timeline.select(selected), null);
        });
      },
      setView: (view) => set({ view }),
    };
  });
}

function failureOf(error: unknown): string {
  return `Glassbook could not do that: ${error instanceof Error ? error.message : String(error)}`;
}

function problemOf(error: unknown): Problem {
  return { line: 1, column: 1, length: 0, message: failureOf(error) };
}
