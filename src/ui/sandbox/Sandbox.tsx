import { memo, useEffect, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { HeaderTools } from '../app/HeaderTools.tsx';
import { AwayMarket } from '../away/AwayMarket.tsx';
import { CommandLine } from '../command/CommandLine.tsx';
import { Boundary } from '../controls/Boundary.tsx';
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
        <Boundary name="The order book">
          <BookPanel />
        </Boundary>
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
        <Boundary name="The toolbar">
          <Toolbar snapshot={snapshot} onExample={example.open} />
        </Boundary>
      </HeaderTools>
      <div className="sandbox-column sandbox-orders">
        <Boundary name="The ticket">
          <Ticket />
        </Boundary>
        {feed ? (
          <OnDemand>
            <MarketPanel feed={feed} />
          </OnDemand>
        ) : (
          <Boundary name="The away market">
            <AwayMarket />
          </Boundary>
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
          <Boundary name="The narration">
            <Narration {...{ snapshot, suggestion, marked }} />
          </Boundary>
        )}
        <Boundary name="The inspector">
          <Inspector snapshot={snapshot} />
        </Boundary>
        {presenting && (
          <Boundary name="The presenter’s bar">
            <PresenterBar snapshot={snapshot} onNext={next} pace={pace} desk={desk} onDesk={setDesk} />
          </Boundary>
        )}
      </div>
      <div className="sandbox-bar">
        <Boundary name="The timeline">
          <Transport snapshot={snapshot} pace={pace} />
        </Boundary>
        <div className="sandbox-command">
          <Boundary name="The command line">
            <CommandLine snapshot={snapshot}>
              <Notice snapshot={snapshot} />
            </CommandLine>
          </Boundary>
          <Boundary name="The scenario’s tools">
            <ScenarioTools title={snapshot.title} reading={reading} onReading={setReading} />
          </Boundary>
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
