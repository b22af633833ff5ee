import { lazy, useState, type ReactElement, type ReactNode } from 'react';
import type { Shared } from '../../scenario/link.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';

const ShareSheet = lazy(async () => ({ default: (await import('./ShareSheet.tsx')).ShareSheet }));

export interface ShareProps {
  /** Asked once, as the dialog opens. */
  readonly source: () => Promise<Shared>;
  /** What the dialog shows under Export, if anything. */
  readonly exports?: ReactNode;
}

/** A button and its dialog, for a scenario or a lesson. */
export function ShareButton(props: ShareProps): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Share
      </Button>
      {open && (
        <Dialog title="Share" onClose={() => setOpen(false)}>
          <OnDemand>
            <ShareSheet {...props} />
          </OnDemand>
        </Dialog>
      )}
    </>
  );
}
