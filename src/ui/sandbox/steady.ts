import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Session } from '../session/types.ts';

/** Above this many commands a second, single beats cannot be followed. */
const READABLE_PACE = 8;
const STEADY_MS = 400;

export function isAtSpeed({ running, pace }: Session): boolean {
  return running && pace !== null && pace > READABLE_PACE;
}

/** A session whose snapshot changes slowly enough to read while a market is at speed. All else passes at once. */
export function steadied(session: StoreApi<Session>): StoreApi<Session> {
  const steady = createStore<Session>()(() => session.getState());
  let passed = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const pass = (): void => {
    clearTimeout(timer);
    timer = undefined;
    passed = performance.now();
    steady.setState(session.getState(), true);
  };
  session.subscribe((now, before) => {
    const onlyMoved = (Object.keys(now) as (keyof Session)[]).every(
      (key) => key === 'snapshot' || key === 'beatMs' || now[key] === before[key],
    );
    const inspected = now.snapshot?.inspection?.order.name !== before.snapshot?.inspection?.order.name;
    if (!isAtSpeed(now) || !onlyMoved || inspected) pass();
    else timer ??= setTimeout(pass, passed + STEADY_MS - performance.now());
  });
  return steady;
}
