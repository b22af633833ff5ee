import { Suspense, type ComponentProps, type ReactElement } from 'react';
import { Boundary } from './Boundary.tsx';

/** Waits for a part that loads on demand. If it fails, the rest of the page keeps working. */
export function OnDemand({ children, ...boundary }: ComponentProps<typeof Boundary>): ReactElement {
  return (
    <Boundary {...boundary}>
      <Suspense fallback={<p className="on-demand">Loading…</p>}>{children}</Suspense>
    </Boundary>
  );
}
