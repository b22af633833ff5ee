import { useEffect, useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { useSession } from '../session/context.tsx';

export function RecordedLines({ onSave }: { readonly onSave: () => void }): ReactElement {
  const read = useSession((session) => session.text);
  const [text, setText] = useState<string | null>(null);
  const [copied, setCopied] = useState('');
  useEffect(() => void read().then(setText, () => setText(null)), [read]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text ?? '');
      setCopied('Copied.');
    } catch {
      setCopied('The browser would not copy. Select the lines and copy them yourself.');
    }
  }

  return (
    <>
      <p className="soft">
        Everything that you do, by mouse or by typing, is recorded as these lines. They play back the same way
        every time.
      </p>
      <div className="dialog-actions">
        <Button variant="primary" onClick={onSave}>
          Save as .book
        </Button>
        <Button onClick={() => void copy()}>Copy</Button>
        <span role="status">{copied}</span>
      </div>
      {text !== null && <pre className="scenario-text">{text.trim() || '# Nothing yet.'}</pre>}
    </>
  );
}
