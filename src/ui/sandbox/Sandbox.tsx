import { useState, type ReactElement } from 'react';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { HeaderTools } from '../app/HeaderTools.tsx';
import { AwayMarket } from '../away/AwayMarket.tsx';
import { CommandLine } from '../command/CommandLine.tsx';
import { Inspector } from '../inspector/Inspector.tsx';
import { Narration } from '../narration/Narration.tsx';
import { SessionProvider, useSession } from '../session/context.tsx';
import { Ticket } from '../ticket/Ticket.tsx';
import { Notice } from '../transport/Notice.tsx';
import { Transport } from '../transport/Transport.tsx';
import { BookPanel } from './BookPanel.tsx';
import './sandbox.css';
import { ScenarioTools } from './ScenarioTools.tsx';
import { sandboxSession } from './session.ts';
import { SwitchNotice } from './SwitchNotice.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useExample } from './useExample.ts';
import { useWelcome } from './useWelcome.ts';

function Desk({ snapshot }: { readonly snapshot: Snapshot }): ReactElement {
  const welcome = useWelcome(snapshot);
  const example = useExample(snapshot);
  const [reading, setReading] = useState(false);
  return (
    <div className="sandbox">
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
        <Narration snapshot={snapshot} suggestion={welcome ?? example.move} />
        <Inspector snapshot={snapshot} />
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
