import { isWork, Shelf, type Work } from './shelf.ts';
import { unsaved } from './stored.ts';

/** A sandbox's scenario. Its text holds the edition, the venue and any market. An untouched first book has `changed` 0. */
export interface Book extends Work {
  /** The beat in view, and how many there are. */
  readonly beat: number;
  readonly beats: number;
  /** False while it is only as it was opened, so that it can be had again from where it came. */
  readonly edited: boolean;
  /** The id of the book that it replaced, until it is edited. */
  readonly before: string | null;
}

const MOST_UNEDITED = 10;

function isBook(value: unknown): value is Book {
  if (!isWork(value)) return false;
  const { beat, beats, edited, before } = value as Partial<Book>;
  const linked = before === null || typeof before === 'string';
  return Number.isInteger(beat) && Number.isInteger(beats) && typeof edited === 'boolean' && linked;
}

/** An empty book's text holds no scenario to open. */
export const isBlank = ({ text }: Book): boolean => /^(format 1)?\s*$/.test(text);

export const books = new Shelf('book', isBook);

/** Drops all but the latest few of the books that were only opened, or all if room is short, and any second copy. */
export function tidyBooks(spared: readonly (string | null)[]): void {
  const full = [...unsaved.values()].some(({ cause }) => cause === 'full');
  const texts = new Set<string>();
  let room = full ? 0 : MOST_UNEDITED;
  for (const { id, text, edited } of books.list()) {
    const needless = edited ? texts.has(text) : --room < 0;
    if (edited) texts.add(text);
    if (needless && !spared.includes(id)) books.remove(id);
  }
}
