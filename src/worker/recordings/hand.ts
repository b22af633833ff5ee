import { createStore } from 'zustand/vanilla';
import type { Progress } from '../../market/recorded/source.ts';

/** A file that the user has given, or one of our samples. */
export interface Held {
  /** As a `replay` line writes it. */
  readonly name: string;
  /** Tells apart two files of one name. */
  readonly stamp: string;
  /** Null for a sample, which is made when it is read. */
  readonly file: Blob | null;
  /** Whether to read a file that is cut short as far as it goes. */
  readonly partial?: boolean;
}

export interface Underway {
  readonly name: string;
  readonly progress: Progress | null;
  readonly cancel: () => void;
}

interface Hand {
  /** By name, in lower case. Only handles are kept, so a recording that has been let go can be read again. */
  readonly files: ReadonlyMap<string, Held>;
  /** The files that a scenario is waiting for. */
  readonly wanted: { readonly names: readonly string[]; readonly giveUp: () => void } | null;
  /** The file that is being read for a scenario. */
  readonly underway: Underway | null;
}

export const hand = createStore<Hand>(() => ({ files: new Map(), wanted: null, underway: null }));

let stamps = 0;

export function heldOf(file: File): Held {
  // A line could not name a file with a comment sign or a quotation mark in it.
  const name = file.name.replace(/[#"“”]|[^\S ]|^ | $|^:/g, '_') || 'data';
  return { name, stamp: String(++stamps), file };
}

export function heldSample(name: string): Held {
  return { name, stamp: name, file: null };
}

export function hold(given: readonly Held[]): void {
  const added = given
    .filter(({ file }) => file !== null)
    .map((held) => [held.name.toLowerCase(), held] as const);
  hand.setState(({ files }) => ({ files: new Map([...files, ...added]) }));
}

export function stampOf(files: readonly Held[]): string {
  return files.map(({ stamp, partial }) => `${stamp}${partial ? '-' : ''}`).join();
}
