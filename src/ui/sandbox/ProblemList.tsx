import type { ReactElement } from 'react';
import type { Problem } from '../../scenario/problem.ts';

/** How many characters are shown on either side of a fault. */
const CONTEXT = 60;

export function ProblemList({
  text,
  problems,
}: {
  readonly text: string;
  readonly problems: readonly Problem[];
}): ReactElement {
  const lines = text.split(/\r\n|\r|\n/);
  return (
    <ul className="problems">
      {problems.map(({ line, column, length, message }, index) => {
        const source = lines[line - 1] ?? '';
        const from = column - 1;
        const to = from + Math.min(length, CONTEXT);
        return (
          <li key={index}>
            <b>
              Line {line}, column {column}:
            </b>{' '}
            {message}
            <pre className="scenario-text">
              {source.slice(Math.max(0, from - CONTEXT), from)}
              <mark>{source.slice(from, to) || ' '}</mark>
              {source.slice(to, to + CONTEXT)}
            </pre>
          </li>
        );
      })}
    </ul>
  );
}
