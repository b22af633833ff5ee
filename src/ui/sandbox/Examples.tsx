import type { ReactElement } from 'react';
import { EXAMPLES, type Example } from '../../lessons/examples.ts';

const FILINGS = [...new Set(EXAMPLES.map(({ filing }) => filing))];

export function Examples({ onPick }: { readonly onPick: (example: Example) => void }): ReactElement {
  return (
    <>
      {FILINGS.map((filing) => (
        <section key={filing} className="choices examples" aria-label={filing}>
          <h3>{filing}</h3>
          {EXAMPLES.filter((example) => example.filing === filing).map((example) => (
            <button key={example.id} type="button" onClick={() => onPick(example)}>
              <b>{example.title}</b> <small>{example.summary}</small>
            </button>
          ))}
        </section>
      ))}
    </>
  );
}
