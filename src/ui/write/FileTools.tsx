import { useEffect, useState, type ReactElement } from 'react';
import { withFormatLine } from '../../scenario/format.ts';
import { heldOf, hold } from '../../worker/recordings/hand.ts';
import { REPLAY_LINE } from '../../worker/recordings/supplied.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { ChooseFiles } from '../files/ChooseFiles.tsx';
import { fileNameFor, readFile, saveFile } from '../files/files.ts';
import { sortFiles } from '../files/sort-files.ts';
import '../sandbox/opening.css';
import { useFileDrop } from '../sandbox/useFileDrop.ts';
import { DraftList, Starters } from './DraftList.tsx';
import { editor, openDraft } from './editor.ts';
import { titleOf } from './lines.ts';

function save(): void {
  const text = editor.state.doc.toString();
  saveFile(fileNameFor(titleOf(text)), withFormatLine(text));
}

function saveOnKey(event: KeyboardEvent): void {
  if (event.key !== 's' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  if (!event.repeat) save();
}

/** The ways in and out: starters, drafts and files. A file with errors opens too, so that it can be mended. */
export function FileTools({ onRefuse }: { readonly onRefuse: (reason: string) => void }): ReactElement {
  const [dialog, setDialog] = useState<'New' | 'Drafts' | null>(null);

  function open(text: string): void {
    setDialog(null);
    openDraft(text);
    // After the dialog has handed the focus back.
    setTimeout(() => editor.focus());
  }

  async function take(files: readonly File[]): Promise<void> {
    const { data, books } = await sortFiles(files);
    // Market data is there for the text's `replay` line.
    hold(data.map(heldOf));
    const [file] = books;
    const stray = editor.state.doc.toString().search(REPLAY_LINE) < 0 && data[0];
    if (!file && stray)
      onRefuse(`${stray.name} could not be opened. It is not a scenario, and no line here replays it.`);
    if (!file) return;
    const reading = await readFile(file);
    if (reading.kind === 'unreadable') onRefuse(`${file.name} could not be opened. ${reading.cause}`);
    else open(reading.text);
  }

  useEffect(() => {
    addEventListener('keydown', saveOnKey);
    return () => removeEventListener('keydown', saveOnKey);
  }, []);

  const dragging = useFileDrop((files) => void take(files));
  return (
    <div className="write-tools" role="group" aria-label="File">
      <Button onClick={() => setDialog('New')}>New</Button>
      <Button onClick={() => setDialog('Drafts')}>Drafts</Button>
      <ChooseFiles
        label="Open"
        title="Open a .book file, or drop one on the page"
        onFiles={(files) => void take(files)}
      />
      <Button title="Save as a .book file (Ctrl+S)" onClick={save}>
        Save
      </Button>
      {dragging && <div className="drop-veil">Drop a .book file to edit it</div>}
      {dialog && (
        <Dialog title={dialog} onClose={() => setDialog(null)}>
          {dialog === 'New' ? <Starters onOpen={open} /> : <DraftList onOpen={open} />}
        </Dialog>
      )}
    </div>
  );
}
