import type { ReactElement, ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { fileNameFor, saveFile } from '../files/files.ts';
import { ProblemList } from '../sandbox/ProblemList.tsx';
import './share.css';
import type { Refusal } from './useLink.ts';

export function BadLink({
  message,
  lines,
  children,
}: Refusal & { readonly children?: ReactNode }): ReactElement {
  return (
    <section className="panel link-card">
      <h2>This link could not be opened</h2>
      <p role="alert">{message}</p>
      {lines && (
        <>
          <ProblemList {...lines} />
          <div className="share-actions">
            <Button onClick={() => saveFile(fileNameFor(null), lines.text)}>Save as .book</Button>
          </div>
        </>
      )}
      {children}
    </section>
  );
}
