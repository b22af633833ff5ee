import { useState, type ReactElement } from 'react';
import { describeOrder } from '../../../explain/describe.ts';
import { count } from '../../../explain/words.ts';
import type { Score } from '../../../timeline/scorecard.ts';
import type { Snapshot } from '../../../timeline/snapshot.ts';
import { Button } from '../../controls/Button.tsx';
import { Dialog } from '../../controls/Dialog.tsx';
import { Panel } from '../../controls/Panel.tsx';
import { saveFile } from '../../files/files.ts';
import { useSession } from '../../session/context.tsx';
import { MEASURES, scoreRows } from './measures.ts';
import { Trio } from './Trio.tsx';

interface TableProps {
  readonly scores: readonly Score[];
  readonly whole: boolean;
  readonly onOrder: (name: string) => void;
}

function ScoreTable({ scores, whole, onOrder }: TableProps): ReactElement {
  return (
    // A new order brings the newest into view.
    <div key={scores.at(-1)?.order.name} className="scores" role="group" aria-label="Scores" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <td />
            {scores.map(({ order: { name, spec } }) => (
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
              {scores.map((score) => (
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

async function save(scores: readonly Score[]): Promise<void> {
  const { toCsv } = await import('../../files/csv.ts');
  saveFile('scorecard.csv', toCsv(scoreRows(scores)));
}

interface Props {
  readonly snapshot: Snapshot;
}

/** The user's orders side by side, as they stand at the playhead. */
export function Scorecard({ snapshot: { scores = [] } }: Props): ReactElement {
  const select = useSession((session) => session.select);
  const [whole, setWhole] = useState(false);
  const close = (): void => setWhole(false);
  const actions = scores.length > 0 && (
    <span className="market-actions">
      <Button variant="plain" onClick={() => void save(scores)}>
        Save CSV
      </Button>
      <Button variant="plain" aria-haspopup="dialog" onClick={() => setWhole(true)}>
        Details
      </Button>
    </span>
  );
  return (
    <Panel title="Your orders" className="scorecard" actions={actions}>
      {scores.length > 0 ? <ScoreTable scores={scores} whole={false} onOrder={select} /> : <Trio />}
      {whole && (
        <Dialog wide title="Scorecard" onClose={close}>
          <ScoreTable
            whole
            scores={scores}
            onOrder={(name) => {
              close();
              select(name);
            }}
          />
          <Trio onPlaced={close} />
        </Dialog>
      )}
    </Panel>
  );
}
