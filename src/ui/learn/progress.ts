import { useEffect } from 'react';
import { create } from 'zustand';
import { atRisk, erase, stored, type Stored } from '../storage/stored.ts';

/** How far a learner is through one lesson. */
export interface Way {
  /** The step to go on from, counted from 0. */
  readonly step: number;
  /** The choice made at each question, and the challenges solved, by step. */
  readonly answers: readonly (readonly [step: number, choice: number])[];
  readonly solved: readonly number[];
}

export interface Place extends Way {
  readonly done: boolean;
}

const UNSEEN: Place = { step: 0, answers: [], solved: [], done: false };

const areWhole = (value: unknown): value is number[] => Array.isArray(value) && value.every(Number.isInteger);

function isWay(value: unknown): value is Way {
  const { step, answers, solved } = (value ?? {}) as Record<string, unknown>;
  const paired = Array.isArray(answers) && answers.every((pair) => areWhole(pair) && pair.length === 2);
  return Number.isInteger(step) && (step as number) >= 0 && paired && areWhole(solved);
}

const isPlace = (value: unknown): value is Place =>
  isWay(value) && 'done' in value && typeof value.done === 'boolean';

// Each lesson has its own entry, read afresh before each change, so that tabs never erase each other's work.
const entryOf = (id: string): Stored<Place> => stored(`lesson:${id}`, isPlace);
const latest = stored('latest-lesson', (value): value is string => typeof value === 'string');
/** The lesson that is open in this tab, which another tab may have at another step. */
const open = stored(
  'tab:lesson',
  (value): value is Way & { id: string } => isWay(value) && 'id' in value && typeof value.id === 'string',
);

const useChanges = create(() => ({ count: 0 }));
const changed = (): void => useChanges.setState(({ count }) => ({ count: count + 1 }));

export function placeIn(id: string): Place {
  return entryOf(id).read() ?? UNSEEN;
}

function keep(id: string, place: Place): void {
  entryOf(id).write(place);
  changed();
}

/** Where this tab was in the lesson, if the page has been reloaded in the middle of it. */
export function interrupted(id: string): Way | null {
  const way = open.read();
  return way?.id === id ? way : null;
}

export function leave(): void {
  if (open.read()) erase('tab:lesson');
}

/** Of the answers, only what has changed since this tab's last way is written, so that another tab's stay. */
export function advance(id: string, way: Way): void {
  const [was, place] = [interrupted(id) ?? way, placeIn(id)];
  const others = place.answers.filter(([step]) => !was.answers.some(([own]) => own === step));
  open.write({ ...way, id });
  keep(id, {
    ...place,
    step: way.step,
    answers: [...new Map([...others, ...way.answers])],
    solved: [...new Set([...place.solved.filter((step) => !was.solved.includes(step)), ...way.solved])],
  });
}

/** Goes to a step, with its questions and those after it to be answered afresh. */
export function reach(id: string, step: number): void {
  const { answers, solved, done } = placeIn(id);
  leave();
  keep(id, {
    step,
    answers: answers.filter(([at]) => at < step),
    solved: solved.filter((at) => at < step),
    done,
  });
}

/** The course goes on from this lesson. */
export function takeUp(id: string): void {
  latest.write(id);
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
  return { kept: !atRisk().some(([name]) => name.startsWith('lesson:')) };
}
