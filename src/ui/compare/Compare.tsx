import { useEffect, useState, type ReactElement } from 'react';
import { COMPARISONS } from '../../lessons/comparisons.ts';
import type { Request } from '../../timeline/compare/comparison.ts';
import { useHash } from '../app/routes.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { Button } from '../controls/Button.tsx';
import '../narration/narration.css';
import { Brief } from './Brief.tsx';
import './compare.css';
import { CompareTransport } from './CompareTransport.tsx';
import { Partings } from './Partings.tsx';
import { Picker } from './Picker.tsx';
import { useSent } from './send.ts';
import { SidePanel } from './SidePanel.tsx';
import { openComparison, useCompare } from './store.ts';

export function Compare(): ReactElement {
  const id = /^#\/?compare\/([^/?]+)/.exec(useHash().toLowerCase())?.[1];
  const sent = useSent();
  const named = COMPARISONS.find((each) => each.id === id);
  const ready = named ?? (id === undefined && sent.text !== null ? undefined : COMPARISONS[0]);
  const text = ready?.text ?? sent.text ?? '';
  const { shown, failure } = useCompare();
  const [tries, setTries] = useState(0);

  useEffect(() => {
    // A ready-made comparison keeps the venue in use; a scenario that was sent has its own.
    const venue = ready && useCompare.getState().shown?.report.venue;
    void openComparison({ text, editions: ready?.editions, venue }, ready?.rule);
  }, [text, ready, tries]);

  if (failure !== null) {
    return (
      <p className="on-demand" role="alert">
        This scenario could not be compared. {failure}{' '}
        <Button onClick={() => setTries(tries + 1)}>Try again</Button>{' '}
        <a href={`#/compare/${COMPARISONS[0].id}`}>Open a ready-made comparison</a>.
      </p>
    );
  }
  if (!shown) return <p className="on-demand">Comparing…</p>;

  const { request, report, frame } = shown;
  const { editions, venue } = report;
  // The last comparison stays on screen, with its own notes, until the next is ready.
  const onScreen = COMPARISONS.find((each) => each.text === request.text);
  const change = (to: Partial<Request>): void =>
    void openComparison({ text, editions, venue, ...to }, ready?.rule);
  return (
    <div className="compare" aria-busy={request.text !== text}>
      <Picker id={ready?.id ?? ''} venue={venue} onVenue={(venue) => change({ venue })} />
      <div className="compare-top">
        {id !== undefined && !named && (
          <p className="notice" role="alert">
            No comparison has this address, so here is the first one.
          </p>
        )}
        <Boundary name="The partings">
          <Partings
            report={report}
            position={frame.position}
            onEditions={(editions) => change({ editions })}
          />
        </Boundary>
      </div>
      {([0, 1] as const).map((side) => (
        <Boundary key={side} name="This side">
          <SidePanel
            {...{ side, report }}
            {...frame.sides[side]}
            parting={report.partings.some(({ beat }) => beat === frame.position)}
            onEdition={(edition) =>
              change({ editions: side === 0 ? [edition, editions[1]] : [editions[0], edition] })
            }
          />
        </Boundary>
      ))}
      <Boundary name="The outcome">
        <Brief report={report} ready={onScreen} />
      </Boundary>
      <Boundary name="The timeline">
        <CompareTransport {...{ report, frame }} />
      </Boundary>
    </div>
  );
}
