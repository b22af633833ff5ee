import type { ReactElement } from 'react';
import type { Problem } from '../../scenario/problem.ts';
import { Button } from '../controls/Button.tsx';

/** Lines that could not be read, and so changed nothing. */
export interface Refused {
  readonly text: string;
  readonly problems: readonly [Problem, ...Problem[]];
  /** Whether they have been put back in the box. */
  readonly returned: boolean;
}

interface RefusalProps {
  readonly refused: Refused;
  /** Brings the lines back to the box; null once that is done. */
  readonly onEdit: (() => void) | null;
  readonly onDismiss: () => void;
}

export function Refusal({ refused, onEdit, onDismiss }: RefusalProps): ReactElement {
  const [{ line, column, message }, ...others] = refused.problems;
  return (
    <>
      <p role="alert" className="command-error">
        <b>
          Line {line}, column {column}:
        </b>{' '}
        {message}
        {others.length > 0 && ` (and ${others.length} more)`}
      </p>
      {onEdit && (
        <Button title={refused.text} onClick={onEdit}>
          Edit that line
        </Button>
      )}
      <Button variant="plain" onClick={onDismiss}>
        Dismiss
      </Button>
    </>
  );
}
