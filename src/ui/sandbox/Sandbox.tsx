import { memo, useEffect, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { HeaderTools } from '../app/HeaderTools.tsx';
import { AwayMarket } from '../away/AwayMarket.tsx';
import { CommandLine } from '../command/CommandLine.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import { Inspector } from '../inspector/Inspector.tsx';
import { Narration } from '../narration/Narration.tsx';
import { usePresenting } from '../present/presenting.ts';
import { SessionProvider, useSession } from '../session/context.tsx';
import { useComeback } from '../storage/comeback.ts';
import { BookNewsIfAny } from '../storage/notices.tsx';
import { Ticket } from '../ticket/Ticket.tsx';
import { Notice } from '../transport/Notice.tsx';
import { Transport } from '../transport/Transport.tsx';
import { BookPanel } from './BookPanel.tsx';
import { PresenterBar } from './PresenterBar.tsx';
import './sandbox.css';
import './screens.css';
import './presenting.css';
import { ScenarioTools } from './ScenarioTools.tsx';
import { sandboxSession } from './session.ts';
import { steadied } from './steady.ts';
import { SwitchNotice } from './SwitchNotice.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useClickerMoves } from './useClickerMoves.ts';
import { useExample } from './useExample.ts';
import { MarketDock, MarketPanel, MarketStory, Pace, useMarket } from './useMarket.ts';
import { useWelcome } from './useWelcome.ts';

const steadySession = steadied(sandboxSession);

/** The ladder and the charts get every snapshot. All else reads the steadied session. */
const Centre = memo(function Centre({ market }: { readonly market: boolean }): ReactElement {
  return (
    <SessionProvider session={sandboxSession}>
      <div className="sandbox-column sandbox-centre">
        <BookPanel />
        {market && (
          <OnDemand>
            <MarketDock />
          </OnDemand>
        )}
      </div>
    </SessionProvider>
  );
});

function Desk({ snapshot }: { readonly snapshot: Snapshot }): ReactElement {
  const welcome = useWelcome(snapshot);
  const example = useExample(snapshot);
  const feed = useMarket(snapshot);
  const pace = feed && (
    <OnDemand>
      <Pace />
    </OnDemand>
  );
  const [reading, setReading] = useState(false);
  const presenting = usePresenting();
  const [desk, setDesk] = useState(false);
  if (desk && !presenting) setDesk(false);
  const { suggestion, marked, next } = useClickerMoves(snapshot, welcome ?? example.move);
  useEffect(() => {
    // Ctrl+K is the command line's own key, but it cannot take the focus until it is on screen.
    const onKey = ({ ctrlKey, metaKey, key }: KeyboardEvent): void => {
      if (presenting && (ctrlKey || metaKey) && key === 'k') flushSync(() => setDesk(true));
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, [presenting]);
  return (
    <div className="sandbox" data-desk={desk} data-market={feed !== null}>
      <HeaderTools>
        <Toolbar snapshot={snapshot} onExample={example.open} />
      </HeaderTools>
      <div className="sandbox-column sandbox-orders">
        <Ticket />
        {feed ? (
          <OnDemand>
            <MarketPanel feed={feed} />
          </OnDemand>
        ) : (
          <AwayMarket />
        )}
      </div>
      <Centre market={feed !== null} />
      <div className="sandbox-column sandbox-story">
        <BookNewsIfAny />
        <SwitchNotice onShow={() => setReading(true)} />
        {feed ? (
          <OnDemand>
            <MarketStory {...{ feed, snapshot, suggestion, marked }} />
          </OnDemand>
        ) : (
          <Narration {...{ snapshot, suggestion, marked }} />
        )}
        <Inspector snapshot={snapshot} />
        {presenting && (
          <PresenterBar snapshot={snapshot} onNext={next} pace={pace} desk={desk} onDesk={setDesk} />
        )}
      </div>
      <div className="sandbox-bar">
        <Transport snapshot={snapshot} pace={pace} />
        <div className="sandbox-command">
          <CommandLine snapshot={snapshot}>
            <Notice snapshot={snapshot} />
          </CommandLine>
          <ScenarioTools title={snapshot.title} reading={reading} onReading={setReading} />
        </div>
      </div>
    </div>
  );
}

function DeskWhenReady(): ReactElement {
  const snapshot = useSession((state) => state.snapshot);
  const failure = useSession((state) => state.failure);
  const ready = useComeback((state) => state.ready);
  return snapshot && ready ? (
    <Desk snapshot={snapshot} />
  ) : (
    <p className="on-demand" role="status">
      {failure ?? 'Loading…'}
    </p>
  );
}

export function Sandbox(): ReactElement {
  return (
    <SessionProvider session={steadySession}>
      <DeskWhenReady />
    </SessionProvider>
  );
}
