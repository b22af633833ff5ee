import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../controls/Boundary.tsx';
import { Button } from '../controls/Button.tsx';
import { fileNameFor, saveFile } from '../files/files.ts';
import { useSessionStore } from '../session/context.tsx';
import './exports.css';
import { pictureSvg, svgAddress, toPng } from './picture.tsx';
import { printPage } from './print.ts';
import { eventsCsv, handoutHtml } from './run.tsx';

/** The session's scenario, as it stood when this opened, in forms for other programs. */
export function Exports(): ReactElement | null {
  const store = useSessionStore();
  const [session] = useState(() => store.getState());
  const [svg, setSvg] = useState<string | null>(null);
  const [status, setStatus] = useState('');
  const [busy, setBusy] = useState(false);
  const { snapshot } = session;
  useEffect(() => {
    if (!snapshot) return;
    // Drawing is a render of its own, which has to wait until this one is over.
    Promise.resolve()
      .then(() => setSvg(pictureSvg(snapshot, session)))
      .catch((error: unknown) => setStatus(messageOf(error)));
  }, [snapshot, session]);
  if (!snapshot) return null;
  const { title, position, length, entries } = snapshot;

  function save(ending: string, contents: string | Blob): string {
    const name = fileNameFor(title).replace(/\.book$/, `-${ending}`);
    saveFile(name, contents);
    return `Saved as ${name}.`;
  }

  function action(label: string, able: boolean, job: () => Promise<string> | string): ReactElement {
    async function run(): Promise<void> {
      setBusy(true);
      setStatus('Working…');
      try {
        setStatus(await job());
      } catch (error) {
        setStatus(`Nothing was exported. ${messageOf(error)}`);
      }
      setBusy(false);
    }
    return (
      <Button aria-disabled={!able || busy} onClick={able && !busy ? () => void run() : undefined}>
        {label}
      </Button>
    );
  }

  const handout = async (): Promise<string> => handoutHtml(await session.text());
  return (
    <div className="exports">
      <div className="exports-preview">
        {svg && (
          <img
            src={svgAddress(svg)}
            alt={`The picture of beat ${position}: ${entries.at(-1)?.headline ?? 'an empty book'}`}
          />
        )}
      </div>
      <div className="exports-list">
        <div>
          <h3>Picture of beat {position}</h3>
          <p>For a slide or a document.</p>
          {action('Save SVG', svg !== null, () => save(`beat-${position}.svg`, svg ?? ''))}
          {action('Save PNG', svg !== null, async () => save(`beat-${position}.png`, await toPng(svg ?? '')))}
        </div>
        <div>
          <h3>Handout</h3>
          <p>A picture and a sentence for each key beat.</p>
          {action('Print', length > 0, async () => {
            printPage(await handout());
            return 'For a PDF, choose it as the printer.';
          })}
          {action('Save HTML', length > 0, async () => save('handout.html', await handout()))}
        </div>
        <div>
          <h3>Events</h3>
          <p>A row for each, hidden ones too.</p>
          {action('Save CSV', length > 0, async () =>
            save('events.csv', await eventsCsv(await session.text(), length)),
          )}
        </div>
      </div>
      <p className="exports-status" role="status">
        {status || (length === 0 && 'A handout and events need a book on which something has happened.')}
      </p>
    </div>
  );
}
