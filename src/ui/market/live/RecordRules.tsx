import type { ReactElement } from 'react';
import { RULE_IDS } from '../../../engine/rules.ts';
import { ruleSummary } from '../../../explain/rulebook.ts';
import type { FeedStatus } from '../../../market/feed.ts';
import { PopoverButton } from '../../controls/PopoverButton.tsx';
import { StandingKey, StandingTag } from '../../narration/StandingTag.tsx';
import { addressOf } from '../../rules/address.ts';

function Card(): ReactElement {
  return (
    <div className="reference record-card">
      <h3>How your orders meet the record</h3>
      <ul>
        {RULE_IDS.filter((rule) => rule.startsWith('REC-')).map((rule) => {
          const { title, clauses } = ruleSummary(rule);
          return (
            <li key={rule}>
              <a href={addressOf(rule)}>
                {rule}: {title}.
              </a>{' '}
              {clauses[0]?.text}
            </li>
          );
        })}
      </ul>
      <footer>
        <StandingKey standings={['modelled']} />
      </footer>
    </div>
  );
}

/** How the user's orders meet a record, which never knew of them. */
export function RecordRules({ feed }: { readonly feed: FeedStatus }): ReactElement {
  if (feed.quotesOnly) {
    return (
      <p className="record-rules">
        Quotes only: they may cross your orders, but never trade. Route to take them.{' '}
        <StandingTag standing="modelled" />
      </p>
    );
  }
  return (
    <p className="record-rules">
      Recorded takers meet your better-placed orders first.{' '}
      <PopoverButton className="citation" data-brief label="The rules of a replay" content={<Card />}>
        REC rules <StandingTag standing="modelled" />
      </PopoverButton>
    </p>
  );
}
