import { useMemo, type ReactElement, type ReactNode } from 'react';
import { writeLink, type Shared } from '../../scenario/link.ts';
import { addressOf } from './address.ts';

/** The top line of an embed, with the way out to the whole app at the same beat. */
export function EmbedBar({ text, beat, children }: Shared & { readonly children: ReactNode }): ReactElement {
  const code = useMemo(() => writeLink({ text, beat }), [text, beat]);
  return (
    <div className="embed-bar">
      {children}
      {code && (
        <a href={addressOf('open', code)} target="_blank" rel="noopener" aria-label="Open in Glassbook">
          Open<span> in Glassbook</span>
        </a>
      )}
    </div>
  );
}
