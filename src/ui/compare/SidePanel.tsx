import type { ReactElement } from 'react';
import { EDITIONS, type Edition } from '../../engine/commands.ts';
import { EDITION_NAMES } from '../../explain/describe.ts';
import type { Report, SideFrame } from '../../timeline/compare/comparison.ts';
import { askComparison } from '../../worker/connect-comparison.ts';
import { Button } from '../controls/Button.tsx';
import { Ladder } from '../ladder/Ladder.tsx';
import { Citation } from '../narration/Citation.tsx';
import { Sentence } from '../narration/Sentence.tsx';
import { openInSandbox } from '../sandbox/session.ts';
import { beatMsOf, useCompare } from './store.ts';

interface SidePanelProps extends SideFrame {
  readonly side: 0 | 1;
  readonly report: Report;
  readonly parting: boolean;
  readonly onEdition: (edition: Edition) => void;
}

function select(selected: string | null): void {
  useCompare.setState({ selected });
}

export function SidePanel({
  side,
  report,
  snapshot,
  waiting,
  parting,
  onEdition,
}: SidePanelProps): ReactElement {
  const { move, selected, playing, shown } = useCompare();
  const beatMs = useCompare(beatMsOf);
  const name = side === 0 ? 'Left' : 'Right';
  const [edition, other] = [report.editions[side], report.editions[side === 0 ? 1 : 0]];
  const narration = snapshot.beat?.narration;
  const toSandbox = async (): Promise<void> => {
    await openInSandbox(await askComparison((comparison) => comparison.text(side)), {
      at: snapshot.position,
    });
  };
  return (
    <section className="panel compare-side" aria-label={`${name} side`} data-parting={parting}>
      <div className="compare-side-head">
        <h2>{edition === other ? 'Same' : edition < other ? 'Before' : 'After'}</h2>
        <select
          className="input"
          aria-label={`${name} edition`}
          value={edition}
          onChange={(event) => onEdition(event.target.value as Edition)}
        >
          {EDITIONS.map((each) => (
            <option key={each} value={each}>
              {EDITION_NAMES[each]} rules
            </option>
          ))}
        </select>
        <Button variant="plain" className="offstage" onClick={() => void toSandbox()}>
          Open in sandbox
        </Button>
      </div>
      <div className="compare-ladder">
        <Ladder
          {...{ snapshot, move, beatMs, selected }}
          rows={shown?.framing.rows}
          view="exchange"
          onSelect={select}
        />
      </div>
      <div className="compare-beat" data-waiting={waiting} role="status" aria-busy={playing} tabIndex={0}>
        {waiting && <p className="compare-waiting">Nothing happens on this side. Its last beat:</p>}
        <h3>{narration?.headline ?? 'The book is empty'}</h3>
        {narration && (
          <p>
            <Sentence text={narration.sentence} /> <Citation of={narration} brief />
          </p>
        )}
      </div>
    </section>
  );
}
