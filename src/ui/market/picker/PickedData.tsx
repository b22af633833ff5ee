import type { ReactElement } from 'react';
import { formatTime } from '../../../engine/clock.ts';
import { counted, FORMAT_NAMES, type Summary } from '../../../market/recorded/summary.ts';
import { Button } from '../../controls/Button.tsx';
import { BookCheck } from './BookCheck.tsx';
import { Hours } from './Hours.tsx';
import './picked.css';
import { choose, chooseSymbol, chooseVenues, putAway, type Picked } from './picking.ts';
import { waysOn, wayTaken } from './replay-lines.ts';
import { Symbols } from './Symbols.tsx';
import { Venues } from './Venues.tsx';

function extentOf({ symbol, events, first, last }: Summary): string {
  const clock = (time: number | null): string => formatTime(time ?? 0).slice(0, 8);
  return `${symbol ? `${symbol}: ` : ''}${counted(events, 'event')}, ${clock(first)} to ${clock(last)}`;
}

const COUNTED = {
  adds: 'Orders added',
  cancels: 'Cancels',
  executions: 'Executions',
  prints: 'Hidden or auction trades',
};

function Counts({ counts }: Pick<Summary, 'counts'>): ReactElement {
  return (
    <dl className="market-counts">
      {(Object.keys(COUNTED) as (keyof typeof COUNTED)[]).map((kind) => (
        <div key={kind}>
          <dt className="soft">{COUNTED[kind]}</dt>
          <dd>{counts[kind].toLocaleString('en-US')}</dd>
        </div>
      ))}
    </dl>
  );
}

/** What the files hold, and the choices that they leave. */
export function PickedData({ picked }: { readonly picked: Picked }): ReactElement {
  const { files, survey, reading, venues, wayOn } = picked;
  const summary = reading?.summary;
  const ways = reading ? waysOn(reading.opening) : [];
  const sample = files.some(({ file }) => file === null);
  return (
    <>
      <div className="market-file">
        <div>
          <h4>{files.map(({ name }) => name).join(' + ')}</h4>
          <p className="soft">
            <span className="market-tag">{FORMAT_NAMES[survey.format]}</span>{' '}
            {sample && <span className="market-tag">Generated sample</span>} {summary && extentOf(summary)}
          </p>
        </div>
        <Button onClick={putAway}>Other data</Button>
      </div>
      {survey.symbols.length > 1 && (
        <Symbols
          key={files[0]?.stamp}
          survey={survey}
          chosen={reading?.symbol ?? null}
          onChoose={chooseSymbol}
        />
      )}
      {reading && reading.summary.venues.length > 0 && (
        <Venues
          venues={reading.summary.venues}
          chosen={venues ?? reading.summary.venues.map(({ venue }) => venue)}
          crossing={reading.crossing}
          clean={reading.clean}
          onChoose={(chosen) => void chooseVenues(chosen)}
        />
      )}
      {summary && summary.format !== 'quotes' && <Counts counts={summary.counts} />}
      {summary?.format === 'lobster' && <BookCheck summary={summary} />}
      {reading && ways.length > 0 && (
        <Hours
          first={reading.opening.first ?? 0}
          ways={ways}
          chosen={wayTaken(reading.opening, wayOn)}
          onChoose={(way) => choose({ wayOn: way })}
        />
      )}
      {summary && summary.notes.length > 0 && (
        <ul className="market-notes soft" aria-label="Notes">
          {summary.notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
    </>
  );
}
