import { useState, type ReactElement } from 'react';
import { describeOrder } from '../../../explain/describe.ts';
import { count } from '../../../explain/words.ts';
import type { Score } from '../../../timeline/scorecard/scores.ts';
import { Button } from '../../controls/Button.tsx';
import { MEASURES } from './measures.ts';

interface ScoreTableProps {
  readonly scores: readonly Score[];
  /** Whether there is room for every measure, and for its meaning. */
  readonly whole: boolean;
  readonly onOrder: (name: string) => void;
}

/** The newest orders that fit, a column each, with a way to the others. */
export function ScoreTable({ scores, whole, onOrder }: ScoreTableProps): ReactElement {
  // Forgotten when an order arrives, so that it comes into view.
  const [turned, setTurned] = useState<{ newest?: string; end: number } | null>(null);
  const columns = whole ? 5 : 3;
  const newest = scores.at(-1)?.order.name;
  const end = turned && turned.newest === newest ? turned.end : scores.length;
  const shown = scores.slice(Math.max(0, end - columns), end);
  const turn = (label: string, sign: string, by: number): ReactElement => {
    const to = Math.max(columns, Math.min(end + by, scores.length));
    return (
      <Button
        aria-label={label}
        title={label}
        aria-disabled={to === end}
        onClick={() => setTurned({ newest, end: to })}
      >
        {sign}
      </Button>
    );
  };
  return (
    <div className="scores" role="group" aria-label="Scores" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <td>
              {scores.length > columns && (
                <span className="scores-pages">
                  {turn('Earlier orders', '‹', -columns)}
                  {turn('Later orders', '›', columns)}
                </span>
              )}
            </td>
            {shown.map(({ order: { name, spec } }) => (
              <th key={name} scope="col" data-side={spec.side}>
                <button type="button" title={describeOrder(spec)} onClick={() => onOrder(name)}>
                  {name}
                </button>
                <small>{whole ? describeOrder(spec) : `${spec.side} ${count(spec.size)}`}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {MEASURES.filter(({ detail }) => whole || !detail).map(({ label, help, text, tone }) => (
            <tr key={label}>
              <th scope="row" title={whole ? undefined : help}>
                {label}
                {whole && <small>{help}</small>}
              </th>
              {shown.map((score) => (
                <td key={score.order.name} data-tone={tone?.(score)}>
                  {text(score)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
