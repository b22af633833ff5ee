import { useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { Popover } from '../controls/Popover.tsx';

interface FlyoutProps {
  readonly label: string;
  /** What the button shows. */
  readonly face: ReactNode;
  readonly children: ReactNode;
}

/** A button that opens the controls for which the panel has no room. */
export function Flyout({ label, face, children }: FlyoutProps): ReactElement {
  const [anchor, setAnchor] = useState<Element | null>(null);
  return (
    <>
      <Button
        className="away-flyout"
        aria-haspopup="dialog"
        aria-expanded={anchor !== null}
        title={label}
        onClick={({ currentTarget }) => setAnchor(anchor ? null : currentTarget)}
      >
        {face}
      </Button>
      {anchor && (
        <Popover anchor={anchor} label={label} onClose={() => setAnchor(null)}>
          <div className="away-sheet">{children}</div>
        </Popover>
      )}
    </>
  );
}
