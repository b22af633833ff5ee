import { create } from 'zustand';
import type { Book } from './books.ts';

/** A saved book that was not opened, and why. */
export type Waiting = { readonly book: Book } & (
  { readonly kind: 'long' | 'file' } | { readonly kind: 'unplayable'; readonly message: string }
);

/** What became of the user's book: it is back after a reload, or Undo leads to it, or it waits. */
export type News = { readonly kind: 'back' | 'cleared' | 'replaced' } | Waiting;

interface Comeback {
  /** Whether the sandbox has its first book. */
  readonly ready: boolean;
  readonly news: News | null;
}

export const useComeback = create<Comeback>(() => ({ ready: false, news: null }));
