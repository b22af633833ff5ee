import { useState, type ReactElement } from 'react';
import { count } from '../../../explain/words.ts';
import type { FeedStatus } from '../../../market/feed.ts';
import type { Stop } from '../../../timeline/stops.ts';
import { AwayMarket } from '../../away/AwayMarket.tsx';
import { Button } from '../../controls/Button.tsx';
import { Panel } from '../../controls/Panel.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { useSession, useSessionStore } from '../../session/context.tsx';
import { RecordRules } from './RecordRules.tsx';
import { STOPS, toggled } from './stops.ts';

const ON_STOP = [
  { value: 'pause', label: 'Pause' },
  { value: 'slow', label: 'Slow down' },
] as const;

const OFFERED: readonly Stop[] = ['own-order', 'own-fill', 're-entry', 'discretionary-ioc', 'trade-now'];

function Stops(): ReactElement {
  const { setStops, setOnStop } = useSessionStore().getState();
  const stops = useSession((session) => session.stops);
  const onStop = useSession((session) => session.onStop);
  return (
    <div className="stops" role="group" aria-label="Pause or slow down at">
      <div className="stops-how">
        <Segmented label="At a stop" value={onStop} options={ON_STOP} onChange={setOnStop} />
        at the next:
      </div>
      {OFFERED.map((stop) => (
        <label key={stop} data-stop={stop}>
          <input
            type="checkbox"
            checked={stops.includes(stop)}
            onChange={() => setStops(toggled(stops, stop))}
          />
          {STOPS[stop].label}
        </label>
      ))}
    </div>
  );
}

/** Which market this is, and where it stops. The away quotes, which the market moves by itself, fold behind it. */
export function MarketPanel({ feed }: { readonly feed: FeedStatus }): ReactElement {
  const [away, setAway] = useState(false);
  const { kind, label, sent, total } = feed;
  return (
    <>
      <Panel
        title={kind === 'recorded' ? 'Replay' : 'Market'}
        className="market-panel"
        actions={
          <span className="market-actions">
            <Button variant="plain" aria-expanded={away} onClick={() => setAway(!away)}>
              Away quotes
            </Button>
            <a className="button" data-variant="plain" href="#/market" aria-label="Change the market">
              Change
            </a>
          </span>
        }
      >
        {!away && (
          <>
            <p className="market-label">
              <b title={label}>{label}</b>
              <span className="soft" title="Commands that the market has sent">
                {count(sent)}
                {total === null ? ' sent' : ` of ${count(total)}`}
              </span>
            </p>
            {kind === 'recorded' && <RecordRules feed={feed} />}
            <Stops />
          </>
        )}
      </Panel>
      {away && <AwayMarket />}
    </>
  );
}
