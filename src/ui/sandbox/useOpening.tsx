import { useState, type ReactElement } from 'react';
import { MAX_SCENARIOS_OFFERED } from '../../text/limits.ts';
import { heldOf, hold } from '../../worker/recordings/hand.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { readFile, type Reading } from '../files/files.ts';
import { openText } from '../share/open.ts';
import './opening.css';
import { ProblemList } from './ProblemList.tsx';
import { openInSandbox } from './session.ts';
import { useFileDrop, type Dropped } from './useFileDrop.ts';

/**
 * Takes picked or dropped files. A `.book` file opens if all of it reads, a lesson goes to the player, and market data
 * goes to the Market view. The overlay must be rendered.
 */
export function useOpening(): { take: (files: Dropped) => void; overlay: ReactElement } {
  const [file, setFile] = useState<({ name: string } & Reading) | null>(null);
  const close = (): void => setFile(null);

  async function openScenario(name: string, text: string, scenario: number): Promise<void> {
    const problems = await openInSandbox(text, { at: 'end', scenario });
    setFile(problems.length > 0 ? { name, kind: 'problems', text, problems } : null);
  }

  async function openBook(picked: File): Promise<void> {
    const reading = await readFile(picked);
    const { isLesson } = await import('../../scenario/reading/read-lesson.ts');
    if (reading.kind === 'scenarios' && isLesson(reading.text)) {
      const problems = await openText(reading.text);
      setFile(
        problems.length > 0 ? { name: picked.name, kind: 'problems', text: reading.text, problems } : null,
      );
    } else if (reading.kind === 'scenarios' && reading.titles.length === 1)
      await openScenario(picked.name, reading.text, 0);
    else setFile({ name: picked.name, ...reading });
  }

  async function sort(files: Dropped): Promise<void> {
    const [{ sortFiles }, { dismissFault, pickFiles }] = await Promise.all([
      import('../files/sort-files.ts'),
      import('../market/picker/picking.ts'),
    ]);
    const { data, books } = await sortFiles(files);
    // What was wrong with the last file must not be read as said of this one.
    close();
    dismissFault();
    if (!books[0]) return pickFiles(data);
    // Data that comes with a scenario is there for its `replay` line.
    hold(data.map(heldOf));
    await openBook(books[0]);
  }

  const take = (files: Dropped): void => void sort(files);
  const dragging = useFileDrop(take);
  const overlay = (
    <>
      {dragging && <div className="drop-veil">Drop a .book file, or market data to replay</div>}
      {file?.kind === 'scenarios' && (
        <Dialog title={`${file.name} holds ${file.titles.length} scenarios`} onClose={close}>
          <div className="choices">
            {file.titles.slice(0, MAX_SCENARIOS_OFFERED).map((title, index) => (
              <button
                key={index}
                type="button"
                onClick={() => void openScenario(file.name, file.text, index)}
              >
                {title}
              </button>
            ))}
          </div>
          {file.titles.length > MAX_SCENARIOS_OFFERED && (
            <p className="soft">
              Only the first {MAX_SCENARIOS_OFFERED.toLocaleString('en-US')} are offered. Split the file to
              open the others.
            </p>
          )}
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
  return { take, overlay };
}
