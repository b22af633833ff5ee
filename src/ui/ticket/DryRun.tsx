import type { ReactElement } from 'react';
import './ticket.css';
import { useDryRun } from './useDryRun.ts';

interface DryRunProps {
  /** Null while there is nothing to try. */
  readonly lines: string | null;
  readonly error?: string | null;
  /** Said while there is nothing to try. */
  readonly idle?: string;
}

/** What some lines would do now, in a box that keeps its size. */
export function DryRun({ lines, error, idle }: DryRunProps): ReactElement {
  const answer = useDryRun(lines);
  const problem = error ?? answer?.problems[0]?.message;
  const outcome = answer?.outcome.map(({ sentence }) => sentence).join(' ');
  return (
    <div className="dry-run" role="note" aria-label="Dry run" tabIndex={0} data-problem={Boolean(problem)}>
      {problem ? <span role="alert">{problem}</span> : (outcome ?? idle)}
    </div>
  );
}
