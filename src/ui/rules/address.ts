import { RULE_IDS, type RuleId } from '../../engine/rules.ts';

export const REFERENCE_PAGES = [
  { page: '', label: 'Overview and editions' },
  { page: 'glossary', label: 'Glossary' },
  { page: 'not-modelled', label: 'What is not modelled' },
] as const;

export type RulesPage = RuleId | (typeof REFERENCE_PAGES)[number]['page'];

export function addressOf(page: RulesPage): string {
  return page ? `#/rules/${page}` : '#/rules';
}

/** Null if the address names no page of the rules. */
export function pageAt(hash: string): RulesPage | null {
  const name = (/^#\/?[^/?]+\/([^/?]*)/.exec(hash)?.[1] ?? '').toLowerCase();
  const pages = [...REFERENCE_PAGES.map(({ page }) => page), ...RULE_IDS];
  return pages.find((page) => page.toLowerCase() === name) ?? null;
}
