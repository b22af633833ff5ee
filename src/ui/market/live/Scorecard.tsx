import { useState, type ReactElement } from 'react';
import type { Score } from '../../../timeline/scorecard/scores.ts';
import type { Snapshot } from '../../../timeline/snapshot.ts';
import { Button } from '../../controls/Button.tsx';
import { Dialog } from '../../controls/Dialog.tsx';
import { Panel } from '../../controls/Panel.tsx';
import { useKeptFocus } from '../../controls/useKeptFocus.ts';
import { saveFile } from '../../files/files.ts';
import { useSession } from '../../session/context.tsx';
import { scoreRows } from './measures.ts';
import './scorecard.css';
import { ScoreTable } from './ScoreTable.tsx';
import { Trio } from './Trio.tsx';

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
  const body = useKeptFocus<HTMLDivElement>();
  const inspect = (name: string): void => {
    setWhole(false);
    select(name);
    // The inspector takes this panel's room, and so its focus.
    requestAnimationFrame(() => document.querySelector<HTMLElement>('.inspector select')?.focus());
  };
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
    <Panel
      title={scores.length > 0 ? `Your orders (${scores.length})` : 'Your orders'}
      className="scorecard"
      actions={actions}
    >
      <div ref={body} tabIndex={-1}>
        {scores.length > 0 ? <ScoreTable scores={scores} whole={false} onOrder={inspect} /> : <Trio />}
      </div>
      {whole && (
        <Dialog wide title="Scorecard" onClose={close}>
          <ScoreTable whole scores={scores} onOrder={inspect} />
          <Trio onPlaced={close} />
        </Dialog>
      )}
    </Panel>
  );
}
