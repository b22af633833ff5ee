import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import type { Snapshot } from '../../timeline/snapshot.ts';
import type { Session } from '../session/types.ts';
import { steadied } from './steady.ts';

const at = (position: number) => ({ snapshot: { position } as Snapshot });

function sessions(pace: number) {
  const session = createStore<Session>()(() => ({ ...at(0), running: true, pace }) as Session);
  const steady = steadied(session);
  return { session, position: () => steady.getState().snapshot?.position };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('holds back a market at speed, and then passes its latest snapshot', () => {
  const { session, position } = sessions(5000);
  session.setState(at(1));
  vi.runAllTimers();
  session.setState(at(2));
  session.setState(at(3));
  expect(position()).toBe(1);
  vi.runAllTimers();
  expect(position()).toBe(3);
});

it('passes a pause at once', () => {
  const { session, position } = sessions(5000);
  session.setState(at(1));
  session.setState({ running: false });
  expect(position()).toBe(1);
});

it('passes every snapshot at a pace that can be read', () => {
  const { session, position } = sessions(5);
  session.setState(at(1));
  expect(position()).toBe(1);
});
