import type { ReactElement } from 'react';
import type { Amendment } from '../../explain/rules/amendments.ts';
import { RuleLinks } from './RuleText.tsx';

export function Change({ of }: { readonly of: Amendment }): ReactElement {
  return (
    <>
      <p>{of.change}</p>
      <p className="soft">
        Before: <RuleLinks ids={[of.earlier]} /> · After: <RuleLinks ids={of.replacedBy} />
      </p>
    </>
  );
}
