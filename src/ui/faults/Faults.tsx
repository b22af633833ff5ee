import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { incidents, SetAside, type Culprit } from '../../worker/recovery/incidents.ts';
import { isLoadFailure, messageOf, Reload } from '../controls/Boundary.tsx';
import { Button } from '../controls/Button.tsx';
import { saveFile } from '../files/files.ts';
import './faults.css';
import { bugReport } from './report.ts';

const GOOD_NEWS_MS = 10_000;
const MOST_ECHOED = 120;

interface FaultProps {
  readonly tone: 'good' | 'warn' | 'bad';
  readonly action?: ReactNode;
  readonly onDismiss?: () => void;
  readonly children: ReactNode;
}

function Fault({ tone, action, onDismiss, children }: FaultProps): ReactElement {
  return (
    <div className="fault" data-tone={tone}>
      <p role={tone === 'bad' ? 'alert' : 'status'}>{children}</p>
      <div className="fault-actions">
        {action}
        {onDismiss && (
          <Button variant="plain" onClick={onDismiss}>
            Dismiss
          </Button>
        )}
      </div>
    </div>
  );
}

function SetAsideNotice({ culprit }: { readonly culprit: Culprit }): ReactElement {
  const { command, work, rewound } = culprit;
  const save = (): void => saveFile('glassbook-bug-report.book', bugReport(culprit, navigator.userAgent));
  return (
    <Fault
      tone="bad"
      action={<Button onClick={save}>Download for a bug report</Button>}
      onDismiss={() => incidents.setState({ culprit: null })}
    >
      <b>{command === null ? work : 'This command'} stopped the engine twice, and was set aside.</b>
      {command !== null && (
        <code>{command.length > MOST_ECHOED ? `${command.slice(0, MOST_ECHOED)}…` : command}</code>
      )}{' '}
      {rewound
        ? 'The book has gone back to just before it. The file has all your lines.'
        : 'Nothing else has changed. This is a fault in Glassbook, not yours.'}
    </Fault>
  );
}

const allWell = (): void => incidents.setState({ engine: 'well' });

/** Faults that belong to no one panel. It is not loaded on demand, since the network may be the fault. */
export function Faults(): ReactElement {
  const { engine, culprit } = useStore(incidents);
  const [stray, setStray] = useState<string | null>(null);
  useEffect(() => {
    // Else a button whose work fails would seem to do nothing.
    const hear = ({ reason }: PromiseRejectionEvent): void => {
      if (reason instanceof Error && !(reason instanceof SetAside) && reason.name !== 'AbortError')
        setStray(messageOf(reason));
    };
    addEventListener('unhandledrejection', hear);
    return () => removeEventListener('unhandledrejection', hear);
  }, []);
  useEffect(() => {
    if (engine !== 'restarted') return;
    const timer = setTimeout(allWell, GOOD_NEWS_MS);
    return () => clearTimeout(timer);
  }, [engine]);

  return (
    <div className="faults">
      {engine === 'restarting' && (
        <Fault tone="warn">
          <b>The engine stopped.</b> Starting another, and replaying your book…
        </Fault>
      )}
      {engine === 'restarted' && (
        <Fault tone="good" onDismiss={allWell}>
          <b>The engine stopped, and was restarted.</b> Your book is back where it was.
        </Fault>
      )}
      {engine === 'down' && (
        <Fault tone="bad" action={<Reload />} onDismiss={allWell}>
          <b>The engine did not load.</b> Check the connection. Glassbook keeps trying, and will carry on from
          here.
        </Fault>
      )}
      {culprit && <SetAsideNotice culprit={culprit} />}
      {stray !== null && (
        <Fault tone="bad" action={isLoadFailure(stray) && <Reload />} onDismiss={() => setStray(null)}>
          <b>Glassbook could not do that.</b>{' '}
          {isLoadFailure(stray) ? 'A part of it did not load.' : stray.slice(0, 2 * MOST_ECHOED)}
        </Fault>
      )}
    </div>
  );
}
