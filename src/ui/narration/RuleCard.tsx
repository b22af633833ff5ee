import type { ReactElement } from 'react';
import type { RuleId } from '../../engine/rules.ts';
import { MIRROR_NOTE, ruleSummary } from '../../explain/rulebook.ts';
import { addressOf } from '../rules/address.ts';
import { StandingKey, StandingTag } from './StandingTag.tsx';

export function RuleCard({
  rule,
  citation,
}: {
  readonly rule: RuleId;
  readonly citation: string | null;
}): ReactElement {
  const { title, clauses } = ruleSummary(rule);
  return (
    <div className="reference">
      <header>
        <h3>{title}</h3>
        <p className="soft">
          Glassbook’s {rule}
          {citation && ` · see ${citation}`}
        </p>
      </header>
      <ul>
        {clauses.map(({ text, standing }) => (
          <li key={text}>
            {text} <StandingTag standing={standing} />
          </li>
        ))}
      </ul>
      <a href={addressOf(rule)}>Open {rule} in the rules, with a scenario to play</a>
      <footer>
        <StandingKey standings={[...new Set(clauses.map(({ standing }) => standing))]} />
        <p>{MIRROR_NOTE}</p>
      </footer>
    </div>
  );
}
