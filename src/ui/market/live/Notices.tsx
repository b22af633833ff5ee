import { useState, type ReactElement, type ReactNode } from 'react';
import { MARKET_CLOSE, DAY } from '../../../engine/clock.ts';
import type { RuleId } from '../../../engine/rules.ts';
import type { FeedStatus } from '../../../market/feed.ts';
import { printCommand } from '../../../scenario/printing/print.ts';
import type { Snapshot } from '../../../timeline/snapshot.ts';
import { Button } from '../../controls/Button.tsx';
import { PopoverButton } from '../../controls/PopoverButton.tsx';
import { useKeptFocus } from '../../controls/useKeptFocus.ts';
import { RuleCard } from '../../narration/RuleCard.tsx';
import { useSession, useSessionStore } from '../../session/context.tsx';
import './notices.css';
import { reachesOpen, replayFromOpen, untilOpen } from './opening.ts';
import { STOPS } from './stops.ts';

/** Lively, and still slow enough to see single orders come and go. */
const FIRST_PACE = 20;

interface NoticeProps {
  readonly tone: 'point' | 'warn' | 'plain';
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

function Notice({ tone, action, children }: NoticeProps): ReactElement {
  return (
    <div className="market-notice" data-tone={tone}>
      <p>{children}</p>
      {action}
    </div>
  );
}

function Rule({ rule }: { readonly rule: RuleId }): ReactElement {
  return (
    <PopoverButton className="term" label={`Rule ${rule}`} content={<RuleCard rule={rule} citation={null} />}>
      {rule}
    </PopoverButton>
  );
}

interface Props {
  readonly snapshot: Snapshot;
  readonly feed: FeedStatus;
}

function BeforeTheOpen({ snapshot, feed }: Props): ReactElement {
  const store = useSessionStore();
  const [refusal, setRefusal] = useState<string | null>(null);
  const skips = reachesOpen(feed, snapshot.nextTime);

  async function goOn(): Promise<void> {
    const session = store.getState();
    session.pause();
    const line = skips ? null : replayFromOpen(await session.text());
    const [problem] = await session.actOnLatest(({ nextTime }) =>
      skips ? printCommand({ kind: 'wait', duration: untilOpen(nextTime) }) : line,
    );
    setRefusal(problem?.message ?? null);
    if (skips && !problem) session.seek(Infinity);
  }

  const label = skips ? 'Skip to 09:30' : 'Replay from 09:30';
  return (
    <Notice tone="warn" action={<Button onClick={() => void goOn()}>{label}</Button>}>
      <b>Before the open,</b> pegs are refused (<Rule rule="PEG-10" />
      ). {refusal ?? (!skips && 'This record ends before 09:30.')}
    </Notice>
  );
}

/** Why the market is not running, if there is something to say. */
function Halt({ snapshot: { position, length, full }, feed }: Props): ReactElement | null {
  const session = useSessionStore().getState();
  const playing = useSession((state) => state.playing);
  const stop = useSession((state) => state.stop);
  const secrets = useSession((state) => state.view === 'exchange');
  const button = (label: string, onClick: () => void): ReactElement => (
    <Button variant="primary" onClick={onClick}>
      {label}
    </Button>
  );
  const pause = button('Pause here', session.pause);
  if (stop) {
    return (
      <Notice tone="point" action={playing ? pause : button('Run on', session.play)}>
        <b>{playing ? 'Slowed down' : 'Paused'}</b> at{' '}
        {secrets ? STOPS[stop].reason : 'a stop that you chose'}.
      </Notice>
    );
  }
  if (position === length && (feed.due === null || full)) {
    return (
      <Notice tone="plain" action={button('Back to the start', () => session.seek(1))}>
        <b>
          {feed.due !== null
            ? 'The timeline is full.'
            : feed.kind === 'recorded'
              ? 'The record has ended.'
              : 'The market has closed.'}
        </b>{' '}
        Nobody else will trade.
      </Notice>
    );
  }
  if (feed.sent > 0 || playing) return null;
  const run = (): void => {
    if (session.pace === null) session.setPace(FIRST_PACE);
    session.play();
  };
  return (
    <Notice tone="point" action={button('Run the market', run)}>
      <b>Ready.</b> Trade as it runs.
    </Notice>
  );
}

/** What to know about the market just now, each with a way on. */
export function Notices({ snapshot, feed }: Props): ReactElement {
  const { run, book, nextTime, position } = snapshot;
  // It stays once seen, since a crossed NBBO comes and goes faster than it can be read.
  const [crossing, setCrossing] = useState<{ run: number; dismissed: boolean } | null>(null);
  const group = useKeptFocus<HTMLDivElement>();
  const crossed = (book.away.buy ?? -Infinity) > (book.away.sell ?? Infinity);
  if (crossed && feed.kind === 'recorded' && crossing?.run !== run) setCrossing({ run, dismissed: false });
  const dismiss = (
    <Button variant="plain" onClick={() => setCrossing({ run, dismissed: true })}>
      Dismiss
    </Button>
  );
  return (
    <div
      ref={group}
      tabIndex={-1}
      className="market-notices"
      role="status"
      aria-atomic="false"
      aria-label="About the market"
    >
      <Halt {...{ snapshot, feed }} />
      {position > 0 && untilOpen(nextTime) > 0 && <BeforeTheOpen {...{ snapshot, feed }} />}
      {feed.due !== null && nextTime % DAY >= MARKET_CLOSE && (
        <Notice tone="warn">
          <b>After the close,</b> pegs are refused (<Rule rule="PEG-10" />
          ).
        </Notice>
      )}
      {crossing?.run === run && !crossing.dismissed && (
        <Notice tone="warn" action={dismiss}>
          <b>These quotes cross at times,</b> often because one is stale. <a href="#/market">Choose venues</a>{' '}
          to mend the NBBO.
        </Notice>
      )}
    </div>
  );
}
