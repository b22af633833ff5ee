import type { ReactElement } from 'react';
import type { Venue } from '../../engine/commands.ts';
import type { RuleId } from '../../engine/rules.ts';
import { citation } from '../../explain/citations.ts';
import { EDITION_NAMES } from '../../explain/describe.ts';
import { MIRROR_NOTE, ruleSummary } from '../../explain/rulebook.ts';
import { amendmentsOf } from '../../explain/rules/amendments.ts';
import { StandingKey, StandingTag } from '../narration/StandingTag.tsx';
import { Change } from './Change.tsx';
import { filedAs } from './filed-as.ts';
import { RuleText } from './RuleText.tsx';

export function RulePage({ id, venue }: { readonly id: RuleId; readonly venue: Venue }): ReactElement {
  const { title, clauses } = ruleSummary(id);
  const cited = citation(id, venue);
  const amendments = amendmentsOf(id);
  return (
    <>
      <header>
        <p className="rules-source">
          <b>{id}</b> {cited ? `See ${cited}` : 'No exchange rule is cited'}
        </p>
        <h2>{title}</h2>
      </header>
      <ul className="rules-clauses">
        {clauses.map(({ standing, text }) => (
          <li key={text} data-standing={standing}>
            <RuleText text={text} /> <StandingTag standing={standing} />
          </li>
        ))}
      </ul>
      <section>
        <h3>What changed</h3>
        {amendments.map((amendment) => (
          <div key={amendment.earlier} className="rules-card">
            <h4>
              {EDITION_NAMES[amendment.endedBy]} · {filedAs(amendment.endedBy, venue)}
            </h4>
            <Change of={amendment} />
          </div>
        ))}
        {amendments.length === 0 && (
          <p className="soft">None of the three filed changes replaced this rule.</p>
        )}
      </section>
      <footer>
        <StandingKey standings={[...new Set(clauses.map(({ standing }) => standing))]} />
        <p>{MIRROR_NOTE}</p>
      </footer>
    </>
  );
}
