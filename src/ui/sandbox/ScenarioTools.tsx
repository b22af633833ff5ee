import { lazy, useState, type ReactElement } from 'react';
import type { Shared } from '../../scenario/link.ts';
import { sendToCompare } from '../compare/send.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import { useSessionStore } from '../session/context.tsx';
import { fileNameFor, saveFile } from '../files/files.ts';
import { ShareButton } from '../share/ShareButton.tsx';
import { RecentBooks } from '../storage/notices.tsx';
import { draftLessonFrom, sendToEditor } from '../write/send.ts';
import { MoreTools, type Tool } from './MoreTools.tsx';
import { OpenFile } from './OpenFile.tsx';
import { openWelcome } from './session.ts';

const Exports = lazy(async () => ({ default: (await import('../export/Exports.tsx')).Exports }));
const RecordedLines = lazy(async () => ({ default: (await import('./RecordedLines.tsx')).RecordedLines }));

interface ScenarioToolsProps {
  readonly title: string | null;
  /** Whether the recorded lines are open. */
  readonly reading: boolean;
  readonly onReading: (reading: boolean) => void;
}

/** What can be done with the scenario as a whole. */
export function ScenarioTools({ title, reading, onReading }: ScenarioToolsProps): ReactElement {
  const session = useSessionStore();
  const save = async (): Promise<void> => saveFile(fileNameFor(title), await session.getState().text());
  const [exporting, setExporting] = useState(false);
  const [listing, setListing] = useState(false);
  const sending = (send: (text: string) => void) => (): void => void session.getState().text().then(send);

  async function shared(): Promise<Shared> {
    session.getState().pause();
    const text = await session.getState().text();
    return { text, beat: session.getState().snapshot?.position };
  }

  function startExport(): void {
    session.getState().pause();
    setExporting(true);
  }

  const tools: readonly Tool[] = [
    { label: 'Compare', hint: 'Play this under two editions, side by side', run: sending(sendToCompare) },
    { label: 'Make a lesson', hint: 'Draft one from what you just did', run: sending(draftLessonFrom) },
    { label: 'Edit as text', hint: 'Open these lines in the editor', run: sending(sendToEditor) },
    { label: 'Export', hint: 'A picture, a handout or the events as CSV', run: startExport },
    { label: 'Recent books', hint: 'What you had before, in any tab', run: () => setListing(true) },
    { label: 'Start again', hint: 'The book of your first visit', run: openWelcome },
  ];
  return (
    <div className="scenario-tools">
      <Button onClick={() => onReading(true)}>Scenario</Button>
      <OpenFile />
      <Button title="Save this scenario as a .book file" onClick={() => void save()}>
        Save
      </Button>
      <ShareButton source={shared} exports={<Exports />} />
      <MoreTools tools={tools} />
      <Button title="Undo brings it back" onClick={() => void session.getState().clear()}>
        Clear book
      </Button>
      {exporting && (
        <Dialog title="Export" onClose={() => setExporting(false)}>
          <OnDemand>
            <Exports />
          </OnDemand>
        </Dialog>
      )}
      {listing && <RecentBooks onClose={() => setListing(false)} />}
      {reading && (
        <Dialog title="Recorded scenario" onClose={() => onReading(false)}>
          <OnDemand>
            <RecordedLines onSave={() => void save()} />
          </OnDemand>
        </Dialog>
      )}
    </div>
  );
}
