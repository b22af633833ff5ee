import type { ReactElement } from 'react';
import { EDITIONS, type Venue } from '../../engine/commands.ts';
import { RULE_IDS } from '../../engine/rules.ts';
import { EDITION_NAMES } from '../../explain/describe.ts';
import { GLOSSARY, type GlossaryEntry } from '../../explain/glossary.ts';
import { NOT_MODELLED } from '../../explain/not-modelled.ts';
import { amendmentsIn, EDITION_NOTES } from '../../explain/rules/amendments.ts';
import { StandingKey } from '../narration/StandingTag.tsx';
import { Change } from './Change.tsx';
import { filedAs } from './filed-as.ts';
import { searchGlossary } from './search.ts';

function Bullets({ items }: { readonly items: readonly string[] }): ReactElement {
  return (
    <ul className="rules-bullets">
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  );
}

export function Overview({ venue }: { readonly venue: Venue }): ReactElement {
  return (
    <>
      <header>
        <h2>The rules</h2>
        <p className="rules-lead">
          All {RULE_IDS.length} rules that Glassbook runs, in our own words. Pick one to read it and watch it
          play. The exchange’s own rulebook is the authority.
        </p>
      </header>
      <section>
        <h3>Each clause says where it comes from</h3>
        <StandingKey standings={['filed', 'published', 'modelled']} />
      </section>
      <section>
        <h3>Four editions</h3>
        <div className="rules-editions">
          {EDITIONS.map((edition) => {
            const amendments = amendmentsIn(edition);
            return (
              <div key={edition} className="rules-card">
                <h4>{EDITION_NAMES[edition]}</h4>
                <p className="soft">{filedAs(edition, venue)}</p>
                {amendments.map((amendment) => (
                  <div key={amendment.earlier} className="rules-change">
                    <Change of={amendment} />
                  </div>
                ))}
              </div>
            );
          })}
        </div>
        <Bullets items={EDITION_NOTES} />
      </section>
    </>
  );
}

function Terms({ entries }: { readonly entries: readonly GlossaryEntry[] }): ReactElement {
  return (
    <dl className="rules-glossary">
      {entries.map(({ term, meaning }) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Glossary({ query }: { readonly query: string }): ReactElement {
  const found = searchGlossary(query);
  const narrowed = found.length > 0 && found.length < GLOSSARY.length;
  return (
    <>
      <h2>Glossary</h2>
      {narrowed && (
        <section>
          <h3>Terms that match your search</h3>
          <Terms entries={found} />
          <h3>All terms</h3>
        </section>
      )}
      <Terms entries={GLOSSARY} />
    </>
  );
}

export function NotModelled(): ReactElement {
  return (
    <>
      <header>
        <h2>What is not modelled</h2>
        <p className="rules-lead">The real exchanges have these, and Glassbook does not.</p>
      </header>
      <Bullets items={NOT_MODELLED} />
      <p className="soft">
        Where Glassbook does model something in a way of its own, the clause is marked as modelled. Choose
        Modelled under the search box to list those rules.
      </p>
    </>
  );
}
