import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Watchdog } from './watchdog.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (seconds: number) => vi.advanceTimersByTime(seconds * 1000);

function started() {
  const bark = vi.fn();
  const watchdog = new Watchdog(bark);
  watchdog.start(6);
  return { bark, watchdog };
}

test('barks once, when its patience runs out', () => {
  const { bark } = started();
  pass(5);
  expect(bark).not.toHaveBeenCalled();
  pass(1);
  expect(bark).toHaveBeenCalledOnce();
  pass(60);
  expect(bark).toHaveBeenCalledOnce();
});

test('lets work that makes progress take an hour', () => {
  const { bark, watchdog } = started();
  for (let second = 0; second < 3600; second++) {
    pass(1);
    watchdog.feed();
  }
  expect(bark).not.toHaveBeenCalled();
});

test('starts afresh when the computer wakes', () => {
  const { bark } = started();
  pass(5);
  vi.setSystemTime(Date.now() + 3_600_000);
  pass(6);
  expect(bark).not.toHaveBeenCalled();
  pass(1);
  expect(bark).toHaveBeenCalledOnce();
});

test('learns patience from a slow computer', () => {
  const { bark, watchdog } = started();
  pass(5);
  watchdog.feed();
  pass(14);
  expect(bark).not.toHaveBeenCalled();
  pass(1);
  expect(bark).toHaveBeenCalledOnce();
});
