import type { ReactElement } from 'react';
import type { Standing } from '../../engine/rules.ts';
import { STANDING_MEANINGS } from '../../explain/standings.ts';

export function StandingTag({ standing }: { readonly standing: Standing }): ReactElement {
  return (
    <span className="standing" data-standing={standing} title={STANDING_MEANINGS[standing]}>
      {standing}
    </span>
  );
}

export function StandingKey({ standings }: { readonly standings: readonly Standing[] }): ReactElement[] {
  return standings.map((standing) => (
    <p key={standing}>
      <StandingTag standing={standing} /> {STANDING_MEANINGS[standing]}
    </p>
  ));
}
