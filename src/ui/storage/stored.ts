import { create } from 'zustand';

export const FORMAT = 1;
export const PREFIX = 'glassbook:';

export interface Stored<T> {
  /** Null if nothing is stored, or it cannot be read. */
  read(): T | null;
  /** Returns whether the browser kept it. If not, it lasts until the page is closed. */
  write(value: T): boolean;
}

export interface Unsaved {
  readonly cause: 'full' | 'blocked' | 'unreadable';
  readonly raw: string;
  /** What the browser held at the time. Once that changes, another tab has the later word. */
  readonly over: string | null;
}

export interface Unreadable {
  readonly raw: string;
  /** Its format, if that is a later one than ours. */
  readonly newer: number | null;
}

/** Both by name. */
export const unsaved = new Map<string, Unsaved>();
export const unreadable = new Map<string, Unreadable>();

/** Changes whenever those two do. */
export const useTrouble = create(() => ({ any: false }));

function announce(): void {
  // Later, since a view may read while it is being drawn.
  queueMicrotask(() => useTrouble.setState({ any: atRisk().length + unreadable.size > 0 }));
}

/** A name that starts with `tab:` is this tab's alone. It throws where storage is blocked. */
const areaOf = (name: string): Storage => (name.startsWith('tab:') ? sessionStorage : localStorage);

function rawOf(name: string): string | null {
  try {
    return areaOf(name).getItem(PREFIX + name);
  } catch {
    return null;
  }
}

function put(name: string, raw: string, over: string | null): boolean {
  let cause: Unsaved['cause'] = 'unreadable';
  try {
    if (!unreadable.has(name)) {
      areaOf(name).setItem(PREFIX + name, raw);
      if (unsaved.delete(name)) announce();
      return true;
    }
  } catch (error) {
    cause = (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
  unsaved.set(name, { cause, raw, over });
  announce();
  return false;
}

function retry(): void {
  for (const [name, { raw, over }] of unsaved) if (rawOf(name) === over) put(name, raw, over);
}

/** A value in the browser's storage, with its format's version. What cannot be read is never written over. */
export function stored<T>(name: string, isValid: (value: unknown) => value is T): Stored<T> {
  function parse(raw: string | null): T | null {
    let newer: number | null = null;
    try {
      const { format, value } = JSON.parse(raw ?? '{}') as Record<string, unknown>;
      if (raw === null || (format === FORMAT && isValid(value))) {
        if (unreadable.delete(name)) announce();
        return (value ?? null) as T | null;
      }
      if (typeof format === 'number' && format > FORMAT) newer = format;
    } catch {
      // Damaged, as is all else that comes this far.
    }
    if (unreadable.get(name)?.raw !== raw) announce();
    unreadable.set(name, { raw: raw ?? '', newer });
    return null;
  }

  return {
    read() {
      const raw = rawOf(name);
      const held = unsaved.get(name);
      if (held?.over === raw) return (JSON.parse(held.raw) as { value: T }).value;
      if (unsaved.delete(name)) announce();
      return parse(raw);
    },
    write(value) {
      const over = rawOf(name);
      const raw = JSON.stringify({ format: FORMAT, value });
      parse(over);
      const waited = unsaved.has(name);
      const kept = put(name, raw, over);
      if (kept && waited) retry();
      return kept;
    },
  };
}

/** What lasts only until the page is closed. A tab's own copy is a second one, so it does not count. */
export function atRisk(): [string, Unsaved][] {
  return [...unsaved].filter(([name]) => !name.startsWith('tab:'));
}

/** The names that start so, among all that tabs share. */
export function namesFrom(start: string): string[] {
  const names = [...unsaved.keys()];
  try {
    for (const key of Object.keys(localStorage))
      if (key.startsWith(PREFIX)) names.push(key.slice(PREFIX.length));
  } catch {
    // Where storage is blocked, all that there is is unsaved.
  }
  return [...new Set(names)].filter((name) => name.startsWith(start));
}

/** Deletes what the browser holds under a name, readable or not, and saves whatever was waiting for the room. */
export function erase(name: string): void {
  const waiting = unreadable.delete(name) && unsaved.get(name);
  if (waiting) unsaved.set(name, { ...waiting, over: null });
  else unsaved.delete(name);
  try {
    areaOf(name).removeItem(PREFIX + name);
  } catch {
    // Blocked storage holds nothing.
  }
  retry();
  announce();
}
