import type { ReactElement } from 'react';
import { EDITIONS } from '../../engine/commands.ts';
import { CHANGES } from '../../engine/editions.ts';
import { filingOf } from '../../explain/filings.ts';
import type { ReadyComparison } from '../../lessons/comparisons.ts';
import type { Report } from '../../timeline/compare/comparison.ts';
import { OutcomeTable } from './OutcomeTable.tsx';

interface BriefProps {
  readonly report: Report;
  readonly ready: ReadyComparison | undefined;
}

/** What to watch, how it ends, and the filings that made the difference. */
export function Brief({ report, ready }: BriefProps): ReactElement {
  const rules = new Set(report.partings.flatMap(({ causes }) => causes.map(({ rule }) => rule)));
  const filings = EDITIONS.filter((edition) =>
    Object.values(CHANGES).some(({ rule, endedBy }) => endedBy === edition && rules.has(rule)),
  ).flatMap((edition) => filingOf(edition, report.venue) ?? []);
  // Under other editions, the catalogue's verdict may not hold.
  const asMade = ready?.editions.join() === report.editions.toSorted().join();
  return (
    <section className="panel compare-brief offstage" aria-label="Outcome" tabIndex={0}>
      <h2>{report.title ?? 'Your scenario'}</h2>
      {ready && <p>{ready.watch}</p>}
      <OutcomeTable report={report} />
      {asMade && <p className="compare-gains">{ready.gains}</p>}
      {filings.map(({ number, date, purpose, assumed }) => (
        <p key={number} className="compare-filing soft">
          <b>
            {number}, {date}.
          </b>{' '}
          {assumed ? 'Taken to match PSX’s filing, whose reason was this:' : 'The exchange’s reason:'}{' '}
          {purpose}
        </p>
      ))}
    </section>
  );
}
