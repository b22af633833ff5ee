import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { useSessionStore } from '../session/context.tsx';
import { fileNameFor, saveFile } from '../files/files.ts';
import { OpenFile } from './OpenFile.tsx';
import { RecordedLines } from './RecordedLines.tsx';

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
  async function compare(): Promise<void> {
    const { sendToCompare } = await import('../compare/send.ts');
    sendToCompare(await session.getState().text());
  }
  return (
    <div className="scenario-tools">
      <Button onClick={() => onReading(true)}>Scenario</Button>
      <OpenFile />
      <Button title="Save this scenario as a .book file" onClick={() => void save()}>
        Save
      </Button>
      <Button title="Play this scenario under two editions, side by side" onClick={() => void compare()}>
        Compare
      </Button>
      <Button title="Undo brings it back" onClick={() => void session.getState().clear()}>
        Clear book
      </Button>
      {reading && (
        <Dialog title="Recorded scenario" onClose={() => onReading(false)}>
          <RecordedLines onSave={() => void save()} />
        </Dialog>
      )}
    </div>
  );
}
