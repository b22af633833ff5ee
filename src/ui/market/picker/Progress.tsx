import type { ReactElement } from 'react';
import type { Underway } from '../../../worker/recordings/hand.ts';
import { Button } from '../../controls/Button.tsx';
import './files.css';

function megabytes(bytes: number): string {
  return (bytes / 1e6).toLocaleString('en-US', { minimumFractionDigits: 1, maximumFractionDigits: 1 });
}

export function Progress({ name, progress, cancel }: Underway): ReactElement {
  return (
    <div className="market-progress">
      <p role="status">
        Reading <b>{name}</b>
      </p>
      <progress aria-label="Reading" value={progress?.done ?? 0} max={progress?.total || 1} />
      <Button onClick={cancel}>Cancel</Button>
      <p className="soft">
        {progress && `${megabytes(progress.done)} of ${megabytes(progress.total)} MB. `}Nothing is uploaded.
      </p>
    </div>
  );
}
