import type { ReactElement } from 'react';
import { formatTime, MARKET_OPEN, type Micros } from '../../../engine/clock.ts';
import { addressOf } from '../../rules/address.ts';
import type { WayOn } from './replay-lines.ts';

const WAYS: Readonly<Record<WayOn, readonly [label: string, hint: string]>> = {
  open: ['Start at the open', 'what comes before 09:30 builds the book'],
  move: ['Move the record to 09:30', 'the same events, with the clock shifted'],
  own: ['Keep its own times', 'pegs are refused outside market hours'],
};

interface HoursProps {
  readonly first: Micros;
  readonly ways: readonly WayOn[];
  readonly chosen: WayOn;
  readonly onChoose: (way: WayOn) => void;
}

export function Hours({ first, ways, chosen, onChoose }: HoursProps): ReactElement {
  const early = first < MARKET_OPEN;
  return (
    <div className="market-note" data-tone="warn" role="radiogroup" aria-labelledby="market-hours">
      <p id="market-hours">
        <b>
          This record starts at {formatTime(first).slice(0, 5)},{' '}
          {early ? 'before the open' : 'after the close'}, when pegs are refused
        </b>{' '}
        (<a href={addressOf('PEG-10')}>PEG-10</a>).
      </p>
      {ways.map((way) => (
        <label key={way} className="market-way">
          <input type="radio" name="way-on" checked={way === chosen} onChange={() => onChoose(way)} />
          <span>
            {WAYS[way][0]}: <span className="soft">{WAYS[way][1]}</span>
          </span>
        </label>
      ))}
    </div>
  );
}
