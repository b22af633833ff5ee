import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { ChallengeStep, Lesson } from '../../scenario/lesson.ts';
import { readLesson } from '../../scenario/reading/read-lesson.ts';
import { Timeline } from '../../timeline/timeline.ts';
import type { RemoteTimeline } from '../../worker/connect.ts';
import { createSession } from '../session/session.ts';
import { clickerOf } from './moves.ts';
import { createPlayer, isDone, unsolvedOf } from './player.ts';
import { solutionInWords } from './solution.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const playOut = () => pass(60_000);

describe.each([
  ['buy', 'sell'],
  ['sell', 'buy'],
])('a lesson about an order to %s', (side, contra) => {
  const text = `lesson Test
Mine: ${side} 300 @ 10.00
say B joins.
B: ${side} 100 @ 10.00
ask Who trades?
right Mine.
  if Mine resting 200 @ 10.00
wrong B.
  if B filled
S: ${contra} 100 @ 10.00
challenge Cut Mine to 50, and be filled.
yours Mine
then T: ${contra} 100 @ 10.00
goal ${side === 'buy' ? 'bought' : 'sold'} 50
goal B resting 50 @ 10.00
hint Modify it.
solution modify Mine size 50
scenario
C: ${side} 200 @ 10.00
challenge Trade with C.
goal ${side === 'buy' ? 'sold' : 'bought'} 200
solution ${contra} 200 @ 10.00
`;
  const lesson = readLesson(text).lesson as Lesson;

  async function start(step: number) {
    const timeline = new Timeline();
    const remote = new Proxy(timeline, {
      get: (_, method: keyof Timeline | 'then') =>
        method === 'then'
          ? undefined
          : async (...args: unknown[]) => Reflect.apply(timeline[method], timeline, args),
    }) as unknown as RemoteTimeline;
    const store = createSession(Promise.resolve(remote));
    const [session, player] = [store.getState, createPlayer(text, lesson, step, store).getState];
    await player().go(step);
    const act = async (lines: string) => {
      expect(await session().act(lines)).toEqual([]);
      await player().follow();
    };
    const resting = () =>
      Object.values(session().snapshot?.book.orders ?? {})
        .filter(({ onBook }) => onBook > 0)
        .map(({ name, onBook }) => `${name} ${onBook}`)
        .sort();
    return { session, player, act, resting };
  }

  it('holds a question’s commands back until it is answered', async () => {
    const { session, player, resting } = await start(1);
    await playOut();
    expect(await session().text()).not.toContain('S:');
    await player().answer(1);
    await playOut();
    expect(resting()).toEqual(['B 100', 'Mine 200']);
    await player().answer(0);
    expect(player().answers.get(1)).toBe(1);
  });

  it('ends on the step last asked for, however fast the steps change', async () => {
    const { player, resting } = await start(0);
    void player().go(1);
    void player().answer(0);
    void player().go(3);
    void player().go(0);
    await playOut();
    expect(resting()).toEqual(['B 100', 'Mine 300']);
  });

  it('replays the step alone, not its set-up', async () => {
    const { session, player } = await start(0);
    await playOut();
    const seen: number[] = [];
    player().replay();
    for (let tick = 0; tick < 30; tick++) seen.push((await pass(100), session().snapshot?.position ?? 0));
    expect(Math.min(...seen)).toBe(player().setUp?.beats);
    expect(seen.at(-1)).toBe(session().snapshot?.length);
  });

  it('keeps the verdict back until the market has moved, and starts afresh on a retry', async () => {
    const { player, act, resting } = await start(2);
    await act('cancel Mine');
    expect(player().attempt).toEqual({ phase: 'trying', acted: true, verdict: null });
    await player().check();
    expect(player().attempt.phase).toBe('failed');
    await player().retry();
    await act('modify Mine size 50');
    await player().check();
    await playOut();
    expect([...player().solved]).toEqual([2]);
    expect(resting()).toEqual(['B 50']);
  });

  it('ticks goals as they are met when the market has no move to make', async () => {
    const { player, act } = await start(3);
    await act(`${contra} 100 @ 10.00`);
    expect(player().attempt).toMatchObject({ phase: 'trying', verdict: { goals: [{ met: false }] } });
    await act(`${contra} 100 @ 10.00`);
    expect(player().attempt.phase).toBe('passed');
  });

  it('goes from start to end on a clicker’s one key, which solves nothing', async () => {
    const { session, player } = await start(0);
    for (let press = 0; press < 40 && !player().ended; press++) {
      clickerOf(player(), session).next();
      await pass();
    }
    expect(player()).toMatchObject({ ended: true, solved: new Set() });
  });

  it('is done only once every challenge is solved, and a solution shown is not one', async () => {
    const { player, act } = await start(3);
    await player().showSolution();
    expect([isDone(player()), unsolvedOf(player())]).toEqual([false, [2, 3]]);
    await player().go(2);
    await act('modify Mine size 50');
    await player().check();
    await player().next();
    expect([isDone(player()), unsolvedOf(player())]).toEqual([false, [3]]);
    await act(`${contra} 200 @ 10.00`);
    expect(isDone(player())).toBe(true);
  });

  it('gives a solution in words', () => {
    expect(solutionInWords(lesson.steps[2] as ChallengeStep)).toEqual(['Modify Mine to 50 open shares.']);
  });
});
