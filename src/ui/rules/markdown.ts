import { EDITIONS, type Edition } from '../../engine/commands.ts';
import type { RuleId } from '../../engine/rules.ts';
import { citation } from '../../explain/citations.ts';
import { EDITION_NAMES } from '../../explain/describe.ts';
import { GLOSSARY } from '../../explain/glossary.ts';
import { NOT_MODELLED } from '../../explain/not-modelled.ts';
import { STANDING_MEANINGS } from '../../explain/standings.ts';
import { MIRROR_NOTE, ruleSummary } from '../../explain/rulebook.ts';
import {
  amendmentsIn,
  amendmentsOf,
  EDITION_NOTES,
  FIRST_EDITION_NOTE,
  type Amendment,
} from '../../explain/rules/amendments.ts';
import { FAMILIES } from '../../explain/rules/families.ts';
import { ruleScenario } from '../../lessons/rules.ts';
import { filedAs } from './filed-as.ts';

const bullets = (items: readonly string[]): string => items.map((item) => `- ${item}`).join('\n');
const link = (id: RuleId): string => `[${id}](#${id.toLowerCase()})`;

function change({ earlier, replacedBy, change }: Amendment): string {
  return `${change} Before: ${link(earlier)}. After: ${replacedBy.map(link).join(', ')}.`;
}

function edition(name: Edition): string[] {
  const amendments = amendmentsIn(name);
  const filed = amendments[0]?.endedBy;
  return [
    `### ${EDITION_NAMES[name]} (\`rules ${name}\`)`,
    filed ? `${filedAs(filed, 'psx')}; for Nasdaq, ${filedAs(filed, 'nasdaq')}.` : FIRST_EDITION_NOTE,
    bullets(amendments.map(change)),
  ];
}

function rule(id: RuleId): string[] {
  const { title, clauses } = ruleSummary(id);
  const cited = citation(id, 'psx');
  return [
    `### ${id}`,
    `**${title}.**${cited ? ` See ${cited}, or ${citation(id, 'nasdaq')}.` : ''}`,
    bullets(clauses.map(({ standing, text }) => `_${standing}:_ ${text}`)),
    ...amendmentsOf(id).map(
      (each) => `${EDITION_NAMES[each.endedBy]}, ${filedAs(each.endedBy, 'psx')}: ${change(each)}`,
    ),
    `\`\`\`text\n${ruleScenario(id).text}\`\`\``,
  ];
}

/** The Rules view as one page: the text of `docs/rules.md`. */
export function rulesMarkdown(): string {
  const sections = ['Standings', 'Editions', ...FAMILIES.map(({ name }) => name), 'Not modelled', 'Glossary'];
  const blocks = [
    '# Rules',
    '<!-- Written by `npm run docs` from src/explain/ and src/lessons/rules/. Edit those, not this. -->',
    `What Glassbook does, rule by rule. ${MIRROR_NOTE} The Rules view in the app has the same text, and plays each scenario.`,
    sections.map((name) => `[${name}](#${name.toLowerCase().replaceAll(' ', '-')})`).join(' · '),
    '## Standings',
    bullets(Object.entries(STANDING_MEANINGS).map(([standing, meaning]) => `_${standing}:_ ${meaning}`)),
    '## Editions',
    bullets(EDITION_NOTES),
    ...EDITIONS.flatMap(edition),
    ...FAMILIES.flatMap(({ name, about, rules }) => [`## ${name}`, about, ...rules.flatMap(rule)]),
    '## Not modelled',
    bullets(NOT_MODELLED),
    '## Glossary',
    bullets(GLOSSARY.map(({ term, meaning }) => `**${term}.** ${meaning}`)),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
