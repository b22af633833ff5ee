import type { RecordingName } from '../../market/recorded/recording.ts';
import {
  isShelved,
  keyOf,
  refusalOf,
  refuse,
  release,
  shelve,
  shelved,
} from '../../market/recorded/shelf.ts';
import { EventStore, type StoreData } from '../../market/recorded/store.ts';

/** A recording as a line names it, and the files that it must have been read from. */
export interface Wanted {
  readonly name: RecordingName;
  readonly stamp: string;
}

/** How many recordings are kept beyond those that a log still plays. */
export const KEPT = 2;

/** Fills a worker's shelf with what the reader has read, and keeps it small. */
export class Stockroom {
  private readonly stamps = new Map<string, string>();
  /** The latest first. */
  private recent: readonly RecordingName[] = [];

  /** Of all that one text names, those that must be read. Others are let go to make room. */
  lacking(wanted: readonly Wanted[]): Wanted[] {
    const keys = new Set(wanted.map(({ name }) => keyOf(name)));
    const others = this.recent.filter((name) => !keys.has(keyOf(name)));
    const room = Math.max(0, KEPT - keys.size);
    others.slice(room).forEach(release);
    this.recent = [...wanted.map(({ name }) => name), ...others.slice(0, room)];
    return wanted.filter(({ name, stamp }) => {
      if (this.stamps.get(keyOf(name)) !== stamp) return true;
      if (!isShelved(name)) return refusalOf(name) === undefined;
      // It may have been let go, and be there only for as long as some log plays it.
      shelve(name, shelved(name));
      return false;
    });
  }

  receive({ name, stamp }: Wanted, data: StoreData): void {
    this.stamps.set(keyOf(name), stamp);
    shelve(name, EventStore.from(data));
  }

  /** The cause becomes the line's problem, and the same files are not read again. */
  refuse({ name, stamp }: Wanted, cause: string): void {
    this.stamps.set(keyOf(name), stamp);
    refuse(name, cause);
  }
}
