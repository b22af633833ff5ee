import { useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { OnDemand } from './OnDemand.tsx';
import { Popover } from './Popover.tsx';

interface PopoverButtonProps extends Omit<ComponentProps<'button'>, 'content'> {
  /** Names the popover. */
  readonly label: string;
  readonly content: ReactNode;
}

export function PopoverButton({ label, content, ...native }: PopoverButtonProps): ReactElement {
  const [anchor, setAnchor] = useState<Element | null>(null);
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        aria-expanded={anchor !== null}
        onClick={({ currentTarget }) => setAnchor(anchor ? null : currentTarget)}
        {...native}
      />
      {anchor && (
        <Popover anchor={anchor} label={label} onClose={() => setAnchor(null)}>
          <OnDemand>{content}</OnDemand>
        </Popover>
      )}
    </>
  );
}
