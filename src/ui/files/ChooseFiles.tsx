import { useRef, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import type { Dropped } from '../sandbox/useFileDrop.ts';

interface ChooseFilesProps {
  readonly label: string;
  readonly primary?: boolean;
  readonly title?: string;
  readonly onFiles: (files: Dropped) => void;
}

export function ChooseFiles({ label, primary, title, onFiles }: ChooseFilesProps): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button title={title} variant={primary ? 'primary' : undefined} onClick={() => picker.current?.click()}>
        {label}
      </Button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          const [first, ...rest] = Array.from(target.files ?? []);
          // Emptied, so that the same file can be picked again once it has been mended.
          target.value = '';
          if (first) onFiles([first, ...rest]);
        }}
      />
    </>
  );
}
