const FORMAT = 1;

export interface Stored<T> {
  /** Null if nothing is stored, or it cannot be read. */
  read(): T | null;
  /** Returns whether it was kept. */
  write(value: T): boolean;
}

/** A value in the browser's storage, with its format's version. */
export function stored<T>(name: string, isValid: (value: unknown) => value is T): Stored<T> {
  const key = `glassbook:${name}`;
  return {
    read() {
      try {
        const { format, value } = JSON.parse(localStorage.getItem(key) ?? '{}') as Record<string, unknown>;
        return format === FORMAT && isValid(value) ? value : null;
      } catch {
        return null;
      }
    },
    write(value) {
      try {
        localStorage.setItem(key, JSON.stringify({ format: FORMAT, value }));
        return true;
      } catch {
        return false;
      }
    },
  };
}
