import { useEffect } from 'react';
import { create } from 'zustand';
import { stored, type Stored } from '../storage/stored.ts';

export interface Place {
  /** The step to go on from, counted from 0. */
  readonly step: number;
  readonly done: boolean;
}

const UNSEEN: Place = { step: 0, done: false };

function isPlace(value: unknown): value is Place {
  const { step, done } = (value ?? {}) as Record<string, unknown>;
  return Number.isInteger(step) && (step as number) >= 0 && typeof done === 'boolean';
}

// Each lesson has its own entry, read afresh before each change, so that tabs never erase each other's work.
const entryOf = (id: string): Stored<Place> => stored(`lesson:${id}`, isPlace);
const latest = stored('latest-lesson', (value): value is string => typeof value === 'string');

/** What the browser would not keep, which lasts until the page is closed. */
const unkept = new Map<string, Place>();
const useChanges = create(() => ({ count: 0 }));
const changed = (): void => useChanges.setState(({ count }) => ({ count: count + 1 }));

export function placeIn(id: string): Place {
  return unkept.get(id) ?? entryOf(id).read() ?? UNSEEN;
}

function keep(id: string, place: Place): void {
  if (entryOf(id).write(place)) unkept.delete(id);
  else unkept.set(id, place);
  changed();
}

export function reach(id: string, step: number): void {
  latest.write(id);
  keep(id, { ...placeIn(id), step });
}

export function finish(id: string): void {
  keep(id, { ...placeIn(id), done: true });
}

export function forget(ids: readonly string[]): void {
  latest.write('');
  for (const id of ids) keep(id, UNSEEN);
}

/** The first unfinished lesson from the one last opened, or else before it. Null when all are done. */
export function lessonToTake(ids: readonly string[]): string | null {
  const from = Math.max(0, ids.indexOf(latest.read() ?? ''));
  return [...ids.slice(from), ...ids].find((id) => !placeIn(id).done) ?? null;
}

/** Draws again when progress changes, in this tab or another. */
export function useProgress(): { readonly kept: boolean } {
  useChanges();
  useEffect(() => {
    addEventListener('storage', changed);
    return () => removeEventListener('storage', changed);
  }, []);
  return { kept: unkept.size === 0 };
}
