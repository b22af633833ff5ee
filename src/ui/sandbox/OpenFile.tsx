import { useRef, useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { useSession } from '../session/context.tsx';
import { readFile, type Reading } from '../files/files.ts';
import { openText } from '../share/open.ts';
import { ProblemList } from './ProblemList.tsx';
import { useFileDrop } from './useFileDrop.ts';

/** Opens a picked or dropped `.book` file, if all of it reads. A lesson goes to the player. */
export function OpenFile(): ReactElement {
  const open = useSession((session) => session.open);
  const picker = useRef<HTMLInputElement>(null);
  const [file, setFile] = useState<({ name: string } & Reading) | null>(null);
  const close = (): void => setFile(null);

  async function openScenario(name: string, text: string, scenario: number): Promise<void> {
    const problems = await open(text, { at: 'end', scenario });
    setFile(problems.length > 0 ? { name, kind: 'problems', text, problems } : null);
  }

  async function take(picked: File): Promise<void> {
    const reading = await readFile(picked);
    const { isLesson } = await import('../../scenario/read-lesson.ts');
    if (reading.kind === 'scenarios' && isLesson(reading.text)) {
      const problems = await openText(reading.text);
      setFile(
        problems.length > 0 ? { name: picked.name, kind: 'problems', text: reading.text, problems } : null,
      );
    } else if (reading.kind === 'scenarios' && reading.titles.length === 1)
      await openScenario(picked.name, reading.text, 0);
    else setFile({ name: picked.name, ...reading });
  }

  const dragging = useFileDrop(([dropped]) => void take(dropped));
  return (
    <>
      <Button title="Open a .book file, or drop one on the page" onClick={() => picker.current?.click()}>
        Open
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const picked = target.files?.[0];
          // Emptied, so that the same file can be picked again once it has been mended.
          if (picked) void take(picked).then(() => (target.value = ''));
        }}
      />
      {dragging && <div className="drop-veil">Drop a .book file to open it</div>}
      {file?.kind === 'scenarios' && (
        <Dialog title={`${file.name} holds ${file.titles.length} scenarios`} onClose={close}>
          <div className="choices">
            {file.titles.map((title, index) => (
              <button
                key={index}
                type="button"
                onClick={() => void openScenario(file.name, file.text, index)}
              >
                {title}
              </button>
            ))}
          </div>
        </Dialog>
      )}
      {file && file.kind !== 'scenarios' && (
        <Dialog title={`${file.name} could not be opened`} onClose={close}>
          <div role="alert">{file.kind === 'problems' ? <ProblemList {...file} /> : file.cause}</div>
          <p className="soft">Your book is as it was.</p>
        </Dialog>
      )}
    </>
  );
}
