import type { ReactElement } from 'react';
import { counted, type Summary } from '../../../market/recorded/summary.ts';

/** How LOBSTER's messages compare with its book file, row by row. */
export function BookCheck({ summary }: { readonly summary: Summary }): ReactElement {
  const { book, rowsChecked, mismatchCount, mismatches } = summary;
  if (book === null)
    return (
      <p className="market-note">
        <b>No book file.</b> Drop that too, and the replay starts with its orders and every row is checked.
      </p>
    );
  if (mismatchCount === 0)
    return (
      <p className="market-note" data-tone="good">
        <b>The book file agrees.</b> {counted(rowsChecked, 'row')} checked against the messages, with no
        mismatch.
      </p>
    );
  return (
    <div className="market-note" data-tone="bad">
      <p>
        <b>
          The book file disagrees in {mismatchCount.toLocaleString('en-US')} of {counted(rowsChecked, 'row')}.
        </b>{' '}
        Are the two files a pair?
      </p>
      <ul>
        {mismatches.slice(0, 3).map(({ row, message }) => (
          <li key={row}>
            Row {row.toLocaleString('en-US')}: {message}
          </li>
        ))}
      </ul>
    </div>
  );
}
