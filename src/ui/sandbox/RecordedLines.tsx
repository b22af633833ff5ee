import { useEffect, useState, type ReactElement } from 'react';
import type { Remark } from '../../timeline/remarks.ts';
import { Button } from '../controls/Button.tsx';
import { useSession } from '../session/context.tsx';

function reveal(element: Element | null): void {
  // The dialog opens after its contents are drawn.
  requestAnimationFrame(() => element?.scrollIntoView({ block: 'nearest' }));
}

/** The text, with each remark under its line. */
function annotate(text: string, remarks: readonly Remark[]): (ReactElement | string)[] {
  const messages = new Map(remarks.map(({ line, message }) => [line, message]));
  return text
    .trimEnd()
    .split('\n')
    .map((source, index) => {
      const message = messages.get(index + 1);
      if (!message) return index > 0 && !messages.has(index) ? `\n${source}` : source;
      return (
        <span key={index} className="remarked" ref={index + 1 === remarks[0]?.line ? reveal : undefined}>
          {source}
          <small role="note">{message}</small>
        </span>
      );
    });
}

export function RecordedLines({ onSave }: { readonly onSave: () => void }): ReactElement {
  const read = useSession((session) => session.review);
  const [review, setReview] = useState<{ text: string; remarks: readonly Remark[] } | null>(null);
  const [copied, setCopied] = useState('');
  useEffect(() => void read().then(setReview, () => setReview(null)), [read]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(review?.text ?? '');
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
      {review && (
        <pre className="scenario-text">
          {annotate(review.text.trim() ? review.text : '# Nothing yet.', review.remarks)}
        </pre>
      )}
    </>
  );
}
