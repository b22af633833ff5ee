import { useEffect, useRef, useState, type ReactElement } from 'react';
import { RULE_IDS, type Standing } from '../../engine/rules.ts';
import { ruleSummary } from '../../explain/rulebook.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { addressOf, REFERENCE_PAGES, type RulesPage } from './address.ts';
import { searchGlossary, searchRules } from './search.ts';

const STANDINGS = [
  { value: 'all', label: 'All' },
  { value: 'filed', label: 'Filed' },
  { value: 'published', label: 'Published' },
  { value: 'modelled', label: 'Modelled' },
] as const;

interface RuleIndexProps {
  readonly current: RulesPage | null;
  readonly query: string;
  readonly onQuery: (query: string) => void;
}

export function RuleIndex({ current, query, onQuery }: RuleIndexProps): ReactElement {
  const [standing, setStanding] = useState<Standing | 'all'>('all');
  const families = searchRules(query, standing === 'all' ? null : standing);
  const found = families.flatMap(({ rules }) => rules);
  const terms = query.trim() ? searchGlossary(query).length : 0;
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [current]);

  return (
    <nav className="panel rules-index" aria-label="Rules">
      <search>
        <input
          className="input"
          type="search"
          aria-label="Search the rules"
          placeholder="Search words, ids, citations"
          maxLength={200}
          value={query}
          onChange={(event) => onQuery(event.target.value)}
          onKeyDown={({ key }) => {
            if (key === 'Enter' && found[0]) location.assign(addressOf(found[0]));
          }}
        />
        <Segmented label="Standing" value={standing} options={STANDINGS} onChange={setStanding} />
        <p className="soft" role="status">
          {found.length === 0 ? 'No rule matches' : `${found.length} of ${RULE_IDS.length} rules`}
          {standing !== 'all' && ` with a ${standing} clause`}
        </p>
      </search>
      <div className="rules-list" ref={list}>
        {families.map(({ name, about, rules }) => (
          <section key={name}>
            <h2 title={about}>{name}</h2>
            {rules.map((id) => (
              <a key={id} href={addressOf(id)} aria-current={id === current ? 'page' : undefined}>
                <b>{id}</b> {ruleSummary(id).title}
              </a>
            ))}
          </section>
        ))}
      </div>
      <div className="rules-pages">
        {REFERENCE_PAGES.map(({ page, label }) => (
          <a key={page} href={addressOf(page)} aria-current={page === current ? 'page' : undefined}>
            {label}
            {page === 'glossary' && terms > 0 && ` (${terms} found)`}
          </a>
        ))}
      </div>
    </nav>
  );
}
