export interface Span {
  readonly text: string;
  readonly named: boolean;
}

/** After a sentence's first word, `A`, these show that it is an order and not the article. */
const AFTER_A_NAME =
  /^(?![ ])|^ (?:[a-z]*[^su\W]s|and|or|will|would|can|cannot|could|may|must|now|still|also|only|then|never|came|was|did|had|took|got|lost|kept|went|bought|sold)\b/;

/** Cuts a sentence at each mention of these orders. */
export function findMentions(text: string, names: readonly string[]): Span[] {
  const spans: Span[] = [];
  let from = 0;
  for (const { 0: word, index } of text.matchAll(/[\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*/gu)) {
    if (!names.includes(word)) continue;
    const end = index + word.length;
    const opens = /(?:^|[.?!]\s+)$/.test(text.slice(0, index));
    if (word === 'A' && opens && !AFTER_A_NAME.test(text.slice(end))) continue;
    const name = word + (/^['’]s\b/.exec(text.slice(end))?.[0] ?? '');
    spans.push({ text: text.slice(from, index), named: false }, { text: name, named: true });
    from = index + name.length;
  }
  return [...spans, { text: text.slice(from), named: false }].filter((span) => span.text !== '');
}
