import { distance } from 'fastest-levenshtein';
import { MAX_ECHO } from './limits.ts';

/** Quotes the user's text in a message: cut short, and with nothing that a terminal would act on. */
export function quoted(text: string): string {
  const short = text.length > MAX_ECHO ? `${text.slice(0, MAX_ECHO)}…` : text;
  return `"${short.replace(/\p{C}/gu, '\uFFFD')}"`;
}

export function oneOf(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}

function editsBetween(typed: string, word: string): number {
  if (typed.length >= 3 && word.startsWith(typed)) return 1;
  const edits = distance(typed, word);
  // Two letters that changed places are one slip, not two.
  const letters = (text: string): string => [...text].sort().join('');
  return edits === 2 && letters(typed) === letters(word) ? 1 : edits;
}

/** The known word that was most likely meant; null if none is close. */
function nearest(typed: string, known: Iterable<string>): string | null {
  if (typed.length > 2 * MAX_ECHO) return null;
  let best: string | null = null;
  let fewest = Math.min(typed.length, Math.max(2, Math.floor(typed.length / 3) + 1));
  for (const word of known) {
    const edits = editsBetween(typed.toLowerCase(), word.toLowerCase());
    if (edits < fewest || (edits === 2 && fewest === 2 && best === null && typed.length > 4)) {
      [best, fewest] = [word, edits];
    }
  }
  return best;
}

/** Ends a message with the nearest known word, or failing that with `otherwise`. */
export function suggesting(cause: string, typed: string, known: Iterable<string>, otherwise = ''): string {
  const word = nearest(typed, known);
  return word === null ? `${cause}. ${otherwise}`.trim() : `${cause}: did you mean ${word}?`;
}
