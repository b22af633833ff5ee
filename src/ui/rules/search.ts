import type { RuleId, Standing } from '../../engine/rules.ts';
import { citation } from '../../explain/citations.ts';
import { GLOSSARY, type GlossaryEntry } from '../../explain/glossary.ts';
import { ruleSummary } from '../../explain/rulebook.ts';
import { amendmentsOf } from '../../explain/rules/amendments.ts';
import { FAMILIES, type RuleFamily } from '../../explain/rules/families.ts';
import { filedAs } from './filed-as.ts';

const VENUES = ['psx', 'nasdaq'] as const;

/** Case, hyphens and pasted punctuation do not count, so `disc 5`, `DISC–5` and `disc5` are one. */
function plain(text: string): string {
  return text
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{N}()]+/gu, ' ')
    .trim()
    .replace(/\b([a-z]+) (?=\d)/g, (_, word: string) => (isPrefix(word) ? word : `${word} `));
}

const IDS = FAMILIES.flatMap(({ rules }) => rules);

function isPrefix(word: string): boolean {
  return IDS.some((id) => id.startsWith(`${word.toUpperCase()}-`));
}

/** Whether each word of the query starts a word of the text. */
function mentions(text: string, query: string): boolean {
  const words = ` ${plain(text)}`;
  return plain(query)
    .split(' ')
    .every((word) => words.includes(` ${word}`));
}

function textOf(id: RuleId, family: string, standing: Standing | null): string | null {
  const { title, clauses } = ruleSummary(id);
  const kept = clauses.filter((clause) => standing === null || clause.standing === standing);
  const sources = VENUES.flatMap((venue) => [
    citation(id, venue),
    ...amendmentsOf(id).map(({ endedBy }) => filedAs(endedBy, venue)),
  ]);
  return kept.length === 0
    ? null
    : [id, family, title, ...kept.map(({ text }) => text), ...sources].join(' ');
}

/** The rules that match, by family. A whole id finds that rule alone. With a standing, only its clauses count. */
export function searchRules(query: string, standing: Standing | null): RuleFamily[] {
  const named = IDS.find((id) => plain(id) === plain(query));
  return FAMILIES.map((family) => ({
    ...family,
    rules: family.rules.filter((id) => {
      const text = textOf(id, family.name, standing);
      return text !== null && (named ? id === named : mentions(text, query));
    }),
  })).filter(({ rules }) => rules.length > 0);
}

export function searchGlossary(query: string): GlossaryEntry[] {
  return GLOSSARY.filter(({ term, aliases, meaning }) =>
    mentions([term, ...aliases, meaning].join(' '), query),
  );
}
