import type { ReactElement } from 'react';
import type { Edition } from '../../engine/commands.ts';
import { EDITION_NAMES } from '../../explain/describe.ts';
import type { Pair } from '../../timeline/compare/align.ts';
import type { Report } from '../../timeline/compare/comparison.ts';
import { Button } from '../controls/Button.tsx';
import { Citation } from '../narration/Citation.tsx';
import { showBeat } from './store.ts';

interface PartingsProps {
  readonly report: Report;
  readonly position: number;
  readonly onEditions: (editions: Pair<Edition>) => void;
}

function NoParting({ report, onEditions }: PartingsProps): ReactElement {
  const { length, suggestions } = report;
  const advice =
    suggestions.length > 0
      ? 'Other editions do part.'
      : 'So does every other edition: no filed change touches it. Pick a ready-made comparison above.';
  return (
    <>
      <p className="partings-why">
        <b>They never part.</b>{' '}
        {length === 0
          ? 'This scenario is empty. Send some orders in the sandbox, or pick a ready-made comparison above.'
          : `Both sides do the same with this scenario. ${advice}`}
      </p>
      <div className="partings-buttons">
        {suggestions.map((pair) => (
          <Button key={pair[0]} onClick={() => onEditions(pair)}>
            Compare {EDITION_NAMES[pair[0]]} with {EDITION_NAMES[pair[1]]}
          </Button>
        ))}
      </div>
    </>
  );
}

/** Where the sides part and why: the latest parting that has been reached, or else the first. */
export function Partings(props: PartingsProps): ReactElement {
  const { position } = props;
  const { partings } = props.report;
  const current = partings.findLast(({ beat }) => beat <= position) ?? partings[0];
  const here = current?.beat === position;
  return (
    <section className="partings" aria-label="Where they part" data-here={here}>
      {current ? (
        <>
          <p className="partings-why">
            <b>
              They part {current !== partings[0] && 'again '}
              {here ? 'here,' : ''} at beat {current.beat}.
            </b>
            {current.causes.map((cause) => (
              <span key={cause.rule}>
                {' '}
                {cause.sentence} <Citation of={cause} brief />
              </span>
            ))}
          </p>
          <div className="partings-buttons">
            {partings.map(({ beat, causes }, index) => (
              <Button
                key={beat}
                aria-current={beat === position ? 'step' : undefined}
                onClick={() => showBeat(beat)}
              >
                <b className="parting-flag" aria-hidden="true">
                  {index + 1}
                </b>
                <span>
                  {index === 0 ? 'Go to first parting' : `Go to beat ${beat}`}
                  <small>{causes[0]?.headline}</small>
                </span>
              </Button>
            ))}
          </div>
        </>
      ) : (
        <NoParting {...props} />
      )}
    </section>
  );
}
