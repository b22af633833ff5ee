import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { HOUR } from '../../engine/clock.ts';
import { shelve } from '../../market/recorded/shelf.ts';
import { EXAMPLE, RUNAWAY } from '../../timeline/testing/timelines.ts';
import { Timeline } from '../../timeline/timeline.ts';
import type { RemoteTimeline } from '../../worker/connect.ts';
import { RUN_HEAD, RUN_TAIL } from './pace.ts';
import { createSession } from './session.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A session on a real timeline, whose answers are copied and come later, as a worker's do. */
function start() {
  const timeline = new Timeline();
  const remote = new Proxy(timeline, {
    get: (_, method: keyof Timeline | 'then') =>
      method === 'then'
        ? undefined
        : async (...args: unknown[]) => structuredClone(Reflect.apply(timeline[method], timeline, args)),
  }) as unknown as RemoteTimeline;
  const store = createSession(Promise.resolve(remote));
  const now = () => ({ ...store.getState(), position: store.getState().snapshot?.position });
  return { timeline, store, now };
}

it('plays each beat for its own length, and stops after the last', async () => {
  const { now } = start();
  await now().act(EXAMPLE);
  expect(now()).toMatchObject({ position: 1, playing: true, move: 'forward', beatMs: 600 });
  await pass(3 * 600);
  expect(now()).toMatchObject({ position: 4, beatMs: 1800 });
  await pass(1799);
  expect(now().position).toBe(4);
  await pass(1 + 1000);
  expect(now()).toMatchObject({ position: 5, playing: false });
});

it('divides beats by the speed', async () => {
  const { now } = start();
  now().setSpeed(2);
  await now().act(EXAMPLE);
  await pass(3 * 300);
  expect(now()).toMatchObject({ position: 4, beatMs: 900 });
});

it('pauses on the current beat, steps either way, and plays on', async () => {
  const { now } = start();
  await now().act(EXAMPLE);
  await pass(700);
  now().pause();
  await pass(5000);
  expect(now()).toMatchObject({ position: 2, playing: false });
  now().step(1);
  now().step(1);
  now().step(-1);
  await pass();
  expect(now()).toMatchObject({ position: 3, move: 'back' });
  now().play();
  await pass();
  expect(now()).toMatchObject({ position: 4, playing: true, move: 'forward' });
});

it('starts again when played at the end', async () => {
  const { now } = start();
  await now().open(EXAMPLE);
  now().play();
  await pass();
  expect(now()).toMatchObject({ position: 0, playing: true, move: 'jump' });
  await pass(600);
  expect(now().position).toBe(1);
});

it('builds quick steps on each other', async () => {
  const { now } = start();
  void now().act('quote 10.00 x 11.00 size 1 x 1');
  const grow = () =>
    now().actOnLatest(({ nextQuotes }) => `quote 10.00 x 11.00 size ${nextQuotes[0]!.buy!.size + 1} x 1`);
  await Promise.all([grow(), grow(), grow()]);
  expect(now().snapshot).toMatchObject({ position: 4, book: { quotes: [{ buy: { size: 4 } }] } });
});

it('sends only the last of many quick seeks, but never across another request', async () => {
  const { now, timeline } = start();
  await now().open(EXAMPLE);
  const seek = vi.spyOn(timeline, 'seek');
  for (const position of [4, 3, 2]) now().seek(position);
  void now().act('cancel A');
  now().seek(1);
  await pass();
  expect(seek.mock.calls).toEqual([[2], [1]]);
  expect(now().snapshot).toMatchObject({ position: 1, length: 3 });
});

it('does not restart a beat for a selection, and drops the selection with its scenario', async () => {
  const { now } = start();
  await now().act(EXAMPLE);
  await pass(900);
  now().select('A');
  await pass(300);
  expect(now()).toMatchObject({ position: 3, snapshot: { inspection: { order: { name: 'A' } } } });
  await now().open(EXAMPLE);
  expect(now()).toMatchObject({ selected: null, snapshot: { inspection: null } });
});

it('stops a race with the IOC in the air', async () => {
  const { now } = start();
  await now().open(EXAMPLE);
  await now().accept('race');
  await pass(60_000);
  expect(now()).toMatchObject({ playing: false, snapshot: { book: { iocs: [{ order: 'A' }] } } });
});

it('folds the middle of a very long run, or skips it when asked', async () => {
  const { now, store } = start();
  await now().open(RUNAWAY, { at: 2, play: true });
  const end = now().snapshot!.length;
  const seen = new Set<number | undefined>();
  store.subscribe(() => seen.add(now().position));
  await pass(60_000);
  expect(now()).toMatchObject({ position: end, playing: false });
  expect(seen.size).toBe(RUN_HEAD + RUN_TAIL);

  now().seek(50);
  now().skipRun();
  await pass();
  expect(now().position).toBe(end - RUN_TAIL + 1);
});

it('reports a failure of the worker, and carries on', async () => {
  const { now, timeline } = start();
  vi.spyOn(timeline, 'act').mockImplementationOnce(() => {
    throw new Error('out of memory');
  });
  expect(await now().act(EXAMPLE)).toMatchObject([{ message: expect.stringContaining('out of memory') }]);
  expect(now().failure).toContain('out of memory');
  await now().act(EXAMPLE);
  expect(now()).toMatchObject({ failure: null, position: 1 });
});

/** A session with a market open, and how many commands that market has sent. */
async function startMarket(text = 'market calm seed 7') {
  const session = start();
  await session.now().open(text);
  return { ...session, sent: () => session.timeline.snapshot().feed?.sent ?? 0 };
}

it.each([4, 50, 1000])('runs a market at %i commands a second, and draws only so often', async (pace) => {
  const { now, store, sent } = await startMarket();
  const seen = new Set<unknown>();
  store.subscribe(({ snapshot }) => seen.add(snapshot));
  now().setPace(pace);
  now().play();
  await pass(2000);
  expect(now()).toMatchObject({ playing: true, running: true });
  expect(sent()).toBeGreaterThanOrEqual(1.9 * pace);
  expect(sent()).toBeLessThanOrEqual(2 * pace + 1);
  expect(seen.size).toBeLessThan(30);

  now().pause();
  await pass();
  const paused = sent();
  await pass(1000);
  expect(now()).toMatchObject({ running: false, snapshot: { feed: { sent: paused } } });
  expect(sent()).toBe(paused);
});

it('draws no book of a running market ahead of a typed line, and draws again after a bad one', async () => {
  const { now, store, timeline } = await startMarket();
  now().setPace(1000);
  now().play();
  await pass(500);
  const glance = timeline.glance.bind(timeline);
  const typeDuringGlance = (line: string) =>
    vi.spyOn(timeline, 'glance').mockImplementationOnce(() => (void now().act(line), glance()));

  typeDuringGlance('nonsense');
  const before = now().position!;
  await pass(500);
  expect(now().position).toBeGreaterThan(before);

  typeDuringGlance('A: buy 100 @ 0.01');
  const shown: unknown[] = [];
  store.subscribe(({ snapshot }, last) => snapshot !== last.snapshot && shown.push(snapshot?.beat?.lead));
  await pass(200);
  expect(shown[0]).toMatchObject({ order: 'A' });
});

it('runs on after a line typed while it runs, and stays paused after one typed in a pause', async () => {
  const { now, sent } = await startMarket();
  now().setPace(100);
  now().play();
  await pass(500);
  await now().act('A: buy 100 @ 0.01');
  expect(now()).toMatchObject({
    running: false,
    move: 'forward',
    snapshot: { beat: { lead: { order: 'A' } } },
  });
  await pass(2000);
  expect(now().running).toBe(true);

  now().pause();
  await now().act('cancel A');
  const paused = sent();
  await pass(5000);
  expect([now().playing, sent()]).toEqual([false, paused]);
});

it.each([
  ['buy', 200],
  ['sell', 200],
  ['buy', null],
])('pauses at the fill of a %s at pace %s, and plays on from there', async (side, pace) => {
  const { now } = await startMarket(`market calm seed 7\nadvance 300\nA: ${side} 9000 peg midpoint`);
  now().setPace(pace);
  now().setSpeed(20);
  now().setOnStop('pause');
  now().play();
  await pass(60_000);
  expect(now()).toMatchObject({ playing: false, stop: 'own-fill' });
  expect(now().snapshot?.entries.at(-1)).toMatchObject({
    kind: 'trade',
    orders: expect.arrayContaining(['A']),
  });
  const { position = 0 } = now();
  now().play();
  await pass(100);
  expect(now().position).toBeGreaterThan(position);
});

it('slows for a stop, then runs on', async () => {
  const { now, store } = await startMarket('market calm seed 7\nadvance 300\nA: buy 100 peg midpoint');
  const phases: string[] = [];
  store.subscribe(({ running, stop }) => {
    const phase = stop ?? (running ? 'running' : null);
    if (phase && phase !== phases.at(-1)) phases.push(phase);
  });
  now().setStops(['discretionary-ioc']);
  now().setPace(200);
  now().play();
  await pass(30_000);
  expect(phases.slice(0, 3)).toEqual(['running', 'discretionary-ioc', 'running']);
});

it.each([null, 1000])(
  'stops at the end of a recording at pace %s, and plays it again from the start',
  async (pace) => {
    const quote = { venue: 'N', buy: null, sell: null };
    shelve(
      { file: 'short.csv' },
      {
        label: 'Short',
        length: 5,
        timeAt: (index) => 10 * HOUR + index,
        commandAt: () => ({ kind: 'quote', quote }),
      },
    );
    const { now, sent } = await startMarket('replay short.csv');
    now().setPace(pace);
    now().play();
    await pass(10_000);
    expect([now().playing, now().running, sent()]).toEqual([false, false, 5]);
    now().play();
    await pass();
    expect(now()).toMatchObject({ playing: true, position: 0 });
  },
);
