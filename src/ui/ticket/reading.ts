export type Reading<Value> = { readonly value: Value } | { readonly error: string };

/** Checked before it goes into a line, where a space or a `#` would change what the line means. */
export function readName(text: string): Reading<string> {
  const value = text.trim();
  return /^[a-z]\w*$/i.test(value) ? { value } : { error: 'Use a letter, then letters, digits or _.' };
}
