import type { ReactElement } from 'react';
import { EXAMPLES, type Example } from '../../lessons/examples.ts';

const FILINGS = [...new Set(EXAMPLES.map(({ filing }) => filing))];

const UNFILED = 'Routing and reserve';

const TOPICS: Readonly<Record<string, string>> = {
  'SR-Phlx-2021-67': 'Discretion',
  'SR-NASDAQ-2021-075': 'Pegged ranges',
  'SR-Phlx-2021-40': 'Pegging, Trade Now and the post-only types',
  'SR-Phlx-2024-22': 'Trade Now and Minimum Quantity',
};

export function Examples({ onPick }: { readonly onPick: (example: Example) => void }): ReactElement {
  return (
    <>
      {FILINGS.map((filing) => (
        <section key={filing} className="examples" aria-label={filing ?? UNFILED}>
          <h3>
            {filing ? TOPICS[filing] : UNFILED} <small>{filing ?? 'Our own examples'}</small>
          </h3>
          <div className="choices">
            {EXAMPLES.filter((example) => example.filing === filing).map((example) => (
              <button key={example.id} type="button" onClick={() => onPick(example)}>
                <b>{example.title}</b> <small>{example.summary}</small>
              </button>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}
