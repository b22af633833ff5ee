import { lazy, useState, type ReactElement } from 'react';
import type { Example } from '../../lessons/examples.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import { RulesSwitch } from './RulesSwitch.tsx';
import './toolbar.css';

const Examples = lazy(async () => ({ default: (await import('./Examples.tsx')).Examples }));

interface ToolbarProps {
  readonly snapshot: Snapshot;
  readonly onExample: (example: Example) => void;
}

/** The sandbox's part of the header: what is playing, and under which rules. */
export function Toolbar({ snapshot: { title, settings }, onExample }: ToolbarProps): ReactElement {
  const [picking, setPicking] = useState(false);
  return (
    <>
      <span className="toolbar-title" title={title ?? undefined}>
        {title}
      </span>
      <Button onClick={() => setPicking(true)}>Examples</Button>
      <RulesSwitch settings={settings} />
      {picking && (
        <Dialog wide title="Worked examples" onClose={() => setPicking(false)}>
          <OnDemand>
            <Examples
              onPick={(example) => {
                setPicking(false);
                onExample(example);
              }}
            />
          </OnDemand>
        </Dialog>
      )}
    </>
  );
}
