import type { ReactElement } from 'react';
import { counted, type VenueCount } from '../../../market/recorded/summary.ts';
import type { Crossing } from '../../../worker/recordings/reader.ts';
import { Button } from '../../controls/Button.tsx';

interface VenuesProps {
  readonly venues: readonly VenueCount[];
  readonly chosen: readonly string[];
  /** With the chosen venues, or with those just before while it is being counted. */
  readonly crossing: Crossing;
  readonly clean: readonly string[];
  readonly onChoose: (venues: readonly string[]) => void;
}

function verdictOf({ crossed, quotes }: Crossing): string {
  if (crossed === 0) return `The NBBO is never crossed in these ${counted(quotes, 'quote')}.`;
  const share = (100 * crossed) / quotes;
  const percent = share < 0.1 ? 'under 0.1' : share.toFixed(share < 10 ? 1 : 0);
  return `The NBBO is crossed after ${crossed.toLocaleString('en-US')} of these ${counted(quotes, 'quote')} (${percent}%).`;
}

export function Venues({ venues, chosen, crossing, clean, onChoose }: VenuesProps): ReactElement {
  const all = venues.map(({ venue }) => venue);
  const isClean = chosen.length === clean.length && clean.every((venue) => chosen.includes(venue));
  const crossed = chosen.length > 0 && crossing.crossed > 0;
  return (
    <fieldset className="market-group">
      <legend>Venues</legend>
      <div className="market-chips">
        {venues.map(({ venue, count }) => (
          <label key={venue}>
            <input
              type="checkbox"
              checked={chosen.includes(venue)}
              onChange={({ target }) =>
                onChoose(all.filter((each) => (each === venue ? target.checked : chosen.includes(each))))
              }
            />
            <b>{venue}</b> <span>{count.toLocaleString('en-US')}</span>
          </label>
        ))}
      </div>
      <div className="market-note" data-tone={chosen.length === 0 ? undefined : crossed ? 'warn' : 'good'}>
        <p role="status">
          <b>{chosen.length === 0 ? 'No venue is chosen.' : verdictOf(crossing)}</b>
        </p>
        <div className="market-row">
          {clean.length > 0 && clean.length < all.length && (
            <Button aria-disabled={isClean} onClick={() => onChoose(clean)}>
              Use a clean set: {clean.length > 8 ? counted(clean.length, 'venue') : clean.join(', ')}
            </Button>
          )}
          <Button aria-disabled={chosen.length === all.length} onClick={() => onChoose(all)}>
            Use all venues
          </Button>
        </div>
      </div>
    </fieldset>
  );
}
