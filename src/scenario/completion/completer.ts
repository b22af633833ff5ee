import type { Words } from '../vocabulary.ts';

export interface KnownNames {
  readonly orders: readonly string[];
  readonly venues: readonly string[];
  readonly ports: readonly string[];
}

export interface Option {
  readonly text: string;
  readonly detail: string;
}

/** What may come next, given the lower-case words between the keyword and the cursor. */
export type Completer = (after: readonly string[], names: KnownNames) => Option[];

export function options(words: Words, given: readonly string[] = []): Option[] {
  return Object.entries(words).flatMap(([text, detail]) => (given.includes(text) ? [] : [{ text, detail }]));
}

export const named = (names: readonly string[], detail: string): Option[] =>
  names.map((text) => ({ text, detail }));
export const orders = (names: KnownNames): Option[] => named(names.orders, 'an order');
export const venues = (names: KnownNames): Option[] => named(names.venues, 'an away venue');
export const isValue = (word = ''): boolean => /^[-$.\d]/.test(word);

export function firstWord(words: Words): Completer {
  return (after) => (after.length === 0 ? options(words) : []);
}

export const orderName: Completer = (after, names) => (after.length === 0 ? orders(names) : []);
