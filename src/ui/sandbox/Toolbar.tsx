import { lazy, useState, type ReactElement } from 'react';
import { EDITION_NAMES, VENUE_NAMES } from '../../explain/describe.ts';
import type { Example } from '../../lessons/examples.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import { useSessionStore } from '../session/context.tsx';
import { fileNameFor, saveFile } from './files.ts';
import { OpenFile } from './OpenFile.tsx';
import { RecordedLines } from './RecordedLines.tsx';

const Examples = lazy(async () => ({ default: (await import('./Examples.tsx')).Examples }));

interface ToolbarProps {
  readonly snapshot: Snapshot;
  readonly onExample: (example: Example) => void;
}

export function Toolbar({ snapshot: { title, settings }, onExample }: ToolbarProps): ReactElement {
  const session = useSessionStore();
  const [dialog, setDialog] = useState<'examples' | 'lines' | null>(null);
  const close = (): void => setDialog(null);
  const save = async (): Promise<void> => saveFile(fileNameFor(title), await session.getState().text());
  return (
    <>
      <span className="toolbar-title" title={title ?? undefined}>
        {title}
      </span>
      <Button onClick={() => setDialog('examples')}>Examples</Button>
      <Button variant="plain" onClick={() => setDialog('lines')}>
        Scenario
      </Button>
      <OpenFile />
      <Button variant="plain" title="Save this scenario as a .book file" onClick={() => void save()}>
        Save
      </Button>
      <Button variant="plain" title="Undo brings it back" onClick={() => void session.getState().clear()}>
        Clear book
      </Button>
      <span className="toolbar-edition">
        {VENUE_NAMES[settings.venue]} rules, {EDITION_NAMES[settings.edition]}
      </span>
      {dialog === 'examples' && (
        <Dialog wide title="Worked examples from the filings" onClose={close}>
          <OnDemand>
            <Examples
              onPick={(example) => {
                close();
                onExample(example);
              }}
            />
          </OnDemand>
        </Dialog>
      )}
      {dialog === 'lines' && (
        <Dialog title="Recorded scenario" onClose={close}>
          <RecordedLines onSave={() => void save()} />
        </Dialog>
      )}
    </>
  );
}
