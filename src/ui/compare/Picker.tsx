import type { ReactElement } from 'react';
import type { Venue } from '../../engine/commands.ts';
import { VENUE_NAMES } from '../../explain/describe.ts';
import { filingOf } from '../../explain/filings.ts';
import { distinct } from '../../explain/words.ts';
import { COMPARISONS } from '../../lessons/comparisons.ts';
import { HeaderTools } from '../app/HeaderTools.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { useSent } from './send.ts';

const VENUES = (['psx', 'nasdaq'] as const).map((value) => ({ value, label: VENUE_NAMES[value] }));

interface PickerProps {
  /** Empty for the scenario that was sent here. */
  readonly id: string;
  readonly venue: Venue;
  readonly onVenue: (venue: Venue) => void;
}

export function Picker({ id, venue, onVenue }: PickerProps): ReactElement {
  const hasSent = useSent(({ text }) => text !== null);
  return (
    <HeaderTools>
      <label className="compare-picker">
        Comparison
        <select
          className="input"
          value={id}
          onChange={({ target }) => location.assign(target.value ? `#/compare/${target.value}` : '#/compare')}
        >
          {hasSent && <option value="">Your scenario</option>}
          {distinct(COMPARISONS.map(({ editions }) => editions[1])).map((edition) => (
            <optgroup key={edition} label={filingOf(edition, venue)?.number}>
              {COMPARISONS.filter(({ editions }) => editions[1] === edition).map((each) => (
                <option key={each.id} value={each.id}>
                  {each.title}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </label>
      <Segmented label="Venue" value={venue} options={VENUES} onChange={onVenue} />
    </HeaderTools>
  );
}
