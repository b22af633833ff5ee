import { useState, type ComponentProps, type ReactElement } from 'react';
import type { FeedStatus } from '../../../market/feed.ts';
import { Segmented } from '../../controls/Segmented.tsx';
import { Narration } from '../../narration/Narration.tsx';
import { isAtSpeed } from '../../sandbox/steady.ts';
import { useSession } from '../../session/context.tsx';
import { Notices } from './Notices.tsx';
import { Scorecard } from './Scorecard.tsx';
import { useOwnEntries } from './useOwnEntries.ts';

const WHOSE = [
  { value: 'all', label: 'All' },
  { value: 'own', label: 'Mine' },
] as const;

const OWN_AT_SPEED = 5;
const OWN_AT_REST = 20;

type Props = ComponentProps<typeof Narration> & { readonly feed: FeedStatus };

/** The sandbox's story in a market: what to know, the narration, and the scorecard. */
export function MarketStory({ feed, snapshot, ...moves }: Props): ReactElement {
  const atSpeed = useSession(isAtSpeed);
  const secrets = useSession((session) => session.view === 'exchange');
  const [whose, setWhose] = useState<'all' | 'own'>('all');
  const ownOnly = atSpeed || whose === 'own';
  const entries = useOwnEntries(snapshot, !ownOnly ? 0 : atSpeed ? OWN_AT_SPEED : OWN_AT_REST);
  const speedNote = `At this speed only your own orders are told. Pause to read any beat.`;
  const restNote = entries.length === 0 ? 'Nothing has happened to an order of yours.' : null;
  return (
    <>
      <Notices {...{ snapshot, feed }} />
      <Narration
        {...moves}
        snapshot={ownOnly ? { ...snapshot, entries, longRun: null } : snapshot}
        market={{
          atSpeed,
          ownOnly,
          note: atSpeed ? speedNote : ownOnly ? restNote : null,
          actions: !atSpeed && (
            <Segmented label="Whose beats" value={whose} options={WHOSE} onChange={setWhose} />
          ),
        }}
      />
      {secrets && <Scorecard snapshot={snapshot} />}
    </>
  );
}
