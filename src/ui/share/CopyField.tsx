import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';

interface CopyFieldProps {
  readonly label: string;
  readonly action: string;
  readonly value: string;
  /** Further actions, beside the one that copies. */
  readonly children: ReactNode;
}

export function CopyField({ label, action, value, children }: CopyFieldProps): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<{ value: string; words: string } | null>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setCopied({ value, words: 'Copied.' });
    } catch {
      field.current?.focus();
      setCopied({ value, words: 'The browser would not copy. It is selected: copy it yourself.' });
    }
  }

  return (
    <>
      <textarea
        ref={field}
        className="share-field"
        aria-label={label}
        rows={4}
        readOnly
        spellCheck={false}
        value={value}
        onFocus={({ target }) => target.select()}
      />
      <div className="share-actions">
        <Button variant="primary" onClick={() => void copy()}>
          {action}
        </Button>
        {children}
        <span role="status">{copied?.value === value && copied.words}</span>
      </div>
    </>
  );
}
