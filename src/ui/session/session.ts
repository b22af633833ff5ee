import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Problem } from '../../scenario/problem.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { connectTimeline, onWorkerLost, type RemoteTimeline } from '../../worker/connect.ts';
import { SetAside } from '../../worker/recovery/incidents.ts';
import { beatLength } from './pace.ts';
import { Player } from './player.ts';
import type { Session } from './types.ts';

/** A scenario on a timeline of its own, in the shared worker unless another timeline is given. */
export function createSession(connection: Promise<RemoteTimeline> = connectTimeline()): StoreApi<Session> {
  return createStore<Session>()((set, get) => {
    let queue: Promise<unknown> = Promise.resolve();
    /** How many of the user's lines and texts await their answer. */
    let attempts = 0;
    const player = new Player(get, set, send, () => attempts > 0);
    /** The seek at the back of the queue, which a later one may overwrite until it is sent. */
    let waitingSeek: { position: number } | null = null;

    /** Requests go one at a time, so that each sees what the one before it did. */
    function request<T>(job: (timeline: RemoteTimeline) => Promise<T>): Promise<T> {
      waitingSeek = null;
      onWorkerLost(refresh);
      const result = queue.then(async () => job(await connection));
      queue = result.catch((error: unknown) =>
        // What is set aside has a notice of its own.
        set({ failure: error instanceof SetAside ? null : failureOf(error), playing: false, running: false }),
      );
      return result;
    }

    function refresh(): void {
      void send(async (timeline) => {
        const snapshot = await timeline.snapshot();
        if (snapshot.run === get().snapshot?.run) player.show(snapshot, null);
        else showAfresh(snapshot, false);
      });
    }

    /** For requests with no answer to wait for. A failure shows in `failure`. */
    function send(job: (timeline: RemoteTimeline) => Promise<void>): Promise<void> {
      return request(job).catch(() => undefined);
    }

    function attempt(
      job: (timeline: RemoteTimeline) => Promise<readonly Problem[]>,
    ): Promise<readonly Problem[]> {
      attempts += 1;
      return request(job)
        .catch((error: unknown) => [problemOf(error)])
        .finally(() => (attempts -= 1));
    }

    async function act(timeline: RemoteTimeline, lines: string): Promise<readonly Problem[]> {
      const { problems, snapshot, moved } = await timeline.act(lines);
      // Other settings give another history, which nothing may animate into.
      const switched = JSON.stringify(snapshot.settings) !== JSON.stringify(get().snapshot?.settings);
      if (snapshot.run !== get().snapshot?.run) set({ selected: null });
      if (moved) player.showDeed(snapshot);
      else if (problems.length === 0) player.show(snapshot, switched ? 'jump' : null);
      return problems;
    }

    /** A selection does not outlive its scenario. */
    function showAfresh(snapshot: Snapshot, playing: boolean): void {
      if (snapshot.run !== get().snapshot?.run) set({ selected: null });
      player.showAfresh(snapshot, playing);
    }

    void send(async (timeline) => player.show(await timeline.snapshot(), 'jump'));

    return {
      snapshot: null,
      playing: false,
      speed: 1,
      pace: null,
      running: false,
      stops: ['own-fill'],
      onStop: 'slow',
      stop: null,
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
      ask: request,
      text: () => request((timeline) => timeline.text()),
      review: () => request((timeline) => timeline.review()),
      judge: (lessonText, stepIndex, tried) =>
        request((timeline) => timeline.judge(lessonText, stepIndex, tried)),
      check: (text) => request((timeline) => timeline.check(text)),
      accept: (offer) =>
        send(async (timeline) => {
          const { snapshot, moved } = await timeline.accept(offer);
          if (moved) player.showDeed(snapshot);
        }),
      undo: () => send(async (timeline) => showAfresh(await timeline.undo(), false)),
      redo: () => send(async (timeline) => showAfresh(await timeline.redo(), false)),

      play: () => player.play(),
      pause: () => player.halt(),
      step(by) {
        player.halt();
        void send(async (timeline) => {
          const from = get().snapshot?.position;
          const snapshot = await timeline.step(by);
          if (snapshot.position !== from) player.show(snapshot, by === 1 ? 'forward' : 'back', false);
        });
      },
      seek(position) {
        player.halt();
        if (waitingSeek) {
          waitingSeek.position = position;
          return;
        }
        const wanted = { position };
        void send(async (timeline) => {
          if (waitingSeek === wanted) waitingSeek = null;
          player.show(await timeline.seek(wanted.position), 'jump');
        });
        waitingSeek = wanted;
      },
      skipRun: () => void send((timeline) => player.skip(timeline)),
      setSpeed(speed) {
        if (!(speed > 0)) return;
        set({ speed, beatMs: beatLength(get().snapshot?.beat ?? null) / speed });
        if (!get().running) player.schedule(get().beatMs);
      },
      setPace(pace) {
        if (pace === get().pace || (pace !== null && !(pace > 0))) return;
        set({ pace });
        player.repace();
      },
      setStops: (stops) => set({ stops }),
      setOnStop: (onStop) => set({ onStop }),
      select(selected) {
        set({ selected });
        void send(async (timeline) => {
          set({ selected });
          player.show(await timeline.select(selected), null);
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
  if (error instanceof SetAside) return { line: error.line, column: 1, length: 0, message: error.message };
  return { line: 1, column: 1, length: 0, message: failureOf(error) };
}
