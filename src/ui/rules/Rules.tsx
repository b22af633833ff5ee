import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Venue } from '../../engine/commands.ts';
import { RULE_IDS } from '../../engine/rules.ts';
import { VENUE_NAMES } from '../../explain/describe.ts';
import { HeaderTools } from '../app/HeaderTools.tsx';
import { useHash } from '../app/routes.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import '../narration/narration.css';
import { sandboxSession } from '../sandbox/session.ts';
import { pageAt } from './address.ts';
import { Glossary, NotModelled, Overview } from './ReferencePages.tsx';
import { RuleIndex } from './RuleIndex.tsx';
import { RulePage } from './RulePage.tsx';
import { RulePlayer } from './RulePlayer.tsx';
import './rules.css';

const VENUES = (['psx', 'nasdaq'] as const).map((value) => ({ value, label: VENUE_NAMES[value] }));

export function Rules(): ReactElement {
  const page = pageAt(useHash());
  const rule = RULE_IDS.find((id) => id === page);
  const [query, setQuery] = useState('');
  const [chosenVenue, setVenue] = useState<Venue | null>(null);
  const sandboxVenue = useStore(sandboxSession, ({ snapshot }) => snapshot?.settings.venue);
  const venue = chosenVenue ?? sandboxVenue ?? 'psx';
  // On a narrow screen the list comes first, and would hide what was picked from it.
  const article = useRef<HTMLElement>(null);
  useEffect(() => {
    if (page !== '') article.current?.scrollIntoView({ block: 'start' });
  }, [page]);
  return (
    <div className="rules" data-playing={rule !== undefined}>
      <HeaderTools>
        <span className="soft">Cite</span>
        <Segmented label="Venue" value={venue} options={VENUES} onChange={setVenue} />
      </HeaderTools>
      <RuleIndex current={page} query={query} onQuery={setQuery} />
      <article key={page} ref={article} className="panel rules-page" tabIndex={0}>
        {rule && <RulePage id={rule} venue={venue} />}
        {page === '' && <Overview venue={venue} />}
        {page === 'glossary' && <Glossary query={query} />}
        {page === 'not-modelled' && <NotModelled />}
        {page === null && <p className="rules-lead">No rule has this address. Pick one from the list.</p>}
      </article>
      {rule && (
        <Boundary name="The example">
          <RulePlayer id={rule} venue={venue} />
        </Boundary>
      )}
    </div>
  );
}
