import type { ReactElement } from 'react';
import { Button } from '../../controls/Button.tsx';

interface StartBarProps {
  readonly lines: readonly string[];
  /** Why the market cannot start. It takes the lines' place. */
  readonly fault: string | null;
  /** Stands in for the lines until there are some. */
  readonly hint?: string;
  readonly label: string;
  readonly busy: boolean;
  /** Whether the lines are about to change. */
  readonly waiting?: boolean;
  readonly onStart: () => void;
}

/** The scenario lines that the choices come to, and the button that plays them. */
export function StartBar({ lines, fault, hint, label, busy, waiting, onStart }: StartBarProps): ReactElement {
  const barred = busy || waiting || lines.length === 0;
  return (
    <div className="market-start">
      {lines.length === 0 && fault === null ? (
        <p className="soft">{hint}</p>
      ) : fault === null ? (
        <pre role="group" aria-label="Scenario lines">
          {lines.join('\n')}
        </pre>
      ) : (
        <p role="alert">{fault}</p>
      )}
      <Button variant="primary" aria-disabled={barred} onClick={barred ? undefined : onStart}>
        {busy ? 'Starting…' : label}
      </Button>
    </div>
  );
}
