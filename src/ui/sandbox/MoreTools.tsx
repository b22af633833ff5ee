import { useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Popover } from '../controls/Popover.tsx';

export interface Tool {
  readonly label: string;
  readonly hint: string;
  readonly run: () => void;
}

/** The tools that are used less, behind one button. */
export function MoreTools({ tools }: { readonly tools: readonly Tool[] }): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  return (
    <>
      <Button
        aria-haspopup="dialog"
        aria-expanded={anchor !== null}
        onClick={({ currentTarget }) => setAnchor(anchor ? null : currentTarget)}
      >
        More
      </Button>
      {anchor && (
        <Popover anchor={anchor} label="More tools" onClose={() => setAnchor(null)}>
          <div className="choices">
            {tools.map(({ label, hint, run }) => (
              <button
                key={label}
                type="button"
                onClick={() => {
                  // So that a dialog that the tool opens has somewhere to give the focus back to.
                  anchor.focus();
                  setAnchor(null);
                  run();
                }}
              >
                <b>{label}</b> <small>{hint}</small>
              </button>
            ))}
          </div>
        </Popover>
      )}
    </>
  );
}
