import { useEffect, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { HeaderTools } from '../app/HeaderTools.tsx';
import { AwayMarket } from '../away/AwayMarket.tsx';
import { CommandLine } from '../command/CommandLine.tsx';
import { Inspector } from '../inspector/Inspector.tsx';
import { Narration } from '../narration/Narration.tsx';
import { usePresenting } from '../present/presenting.ts';
import { SessionProvider, useSession } from '../session/context.tsx';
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
import { SwitchNotice } from './SwitchNotice.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useClickerMoves } from './useClickerMoves.ts';
import { useExample } from './useExample.ts';
import { useWelcome } from './useWelcome.ts';

function Desk({ snapshot }: { readonly snapshot: Snapshot }): ReactElement {
  const welcome = useWelcome(snapshot);
  const example = useExample(snapshot);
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
    <div className="sandbox" data-desk={desk}>
      <HeaderTools>
        <Toolbar snapshot={snapshot} onExample={example.open} />
      </HeaderTools>
      <div className="sandbox-column sandbox-orders">
        <Ticket />
        <AwayMarket />
      </div>
      <BookPanel snapshot={snapshot} />
      <div className="sandbox-column sandbox-story">
        <SwitchNotice onShow={() => setReading(true)} />
        <Narration {...{ snapshot, suggestion, marked }} />
        <Inspector snapshot={snapshot} />
        {presenting && <PresenterBar snapshot={snapshot} onNext={next} desk={desk} onDesk={setDesk} />}
      </div>
      <div className="sandbox-bar">
        <Transport snapshot={snapshot} />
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
  return snapshot ? (
    <Desk snapshot={snapshot} />
  ) : (
    <p className="on-demand" role="status">
      {failure ?? 'Loading…'}
    </p>
  );
}

export function Sandbox(): ReactElement {
  return (
    <SessionProvider session={sandboxSession}>
      <DeskWhenReady />
    </SessionProvider>
  );
}
