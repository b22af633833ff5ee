const SAVE = 'Save it as plain text, or paste its lines.';

const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^PK\p{Cc}.*(?:word\/|opendocument\.text)/su, `a word processor's document. ${SAVE}`],
  [/^\s*\{\\rtf/, `rich text (RTF). ${SAVE}`],
  [/^%PDF-/, 'a PDF. Paste its lines instead.'],
  [/^\s*<(?:!doctype|html)/i, `a web page. ${SAVE}`],
];

/** What to tell someone who brings a document where its text is wanted; null if this starts like none. */
export function documentFault(text: string): string | null {
  const start = text.slice(0, 16_384);
  const kind = KINDS.find(([pattern]) => pattern.test(start))?.[1];
  return kind === undefined ? null : `This is ${kind}`;
}

/** Why this cannot be the text of a scenario at all; null if it may be. */
export function textFault(text: string): string | null {
  const binary = text.includes('\0') ? 'This is not a text file. Save the scenario as plain text.' : null;
  return documentFault(text) ?? binary;
}
