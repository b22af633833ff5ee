import { Fragment, type ReactElement, type ReactNode } from 'react';
import { RULE_IDS, type RuleId } from '../../engine/rules.ts';
import { addressOf } from './address.ts';

export function RuleLinks({ ids }: { readonly ids: readonly RuleId[] }): ReactElement[] {
  return ids.map((id, index) => (
    <Fragment key={id}>
      {index > 0 && ', '}
      <a className="rule-link" href={addressOf(id)}>
        {id}
      </a>
    </Fragment>
  ));
}

/** Text in which a rule's id leads to that rule. */
export function RuleText({ text }: { readonly text: string }): ReactNode {
  return text.split(/\b([A-Z]+-\d+)\b/).map((part, index) => {
    const id = RULE_IDS.find((each) => each === part);
    return id ? <RuleLinks key={index} ids={[id]} /> : part;
  });
}
