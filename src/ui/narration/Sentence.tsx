import type { ReactNode } from 'react';
import { findTerms, GLOSSARY } from '../../explain/glossary.ts';
import { PopoverButton } from '../controls/PopoverButton.tsx';

/** A line must not break at the hyphen in the name of a market's order. */
function withWholeNames(text: string): ReactNode {
  return text.split(/\b([A-Z]+-\d+)\b/).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} style={{ whiteSpace: 'nowrap' }}>
        {part}
      </span>
    ),
  );
}

/** A sentence whose trading terms open their meanings. */
export function Sentence({ text }: { readonly text: string }): ReactNode {
  return findTerms(text).map((span) => {
    const entry = GLOSSARY.find(({ term }) => term === span.term);
    if (!entry) return withWholeNames(span.text);
    const meaning = (
      <div className="reference">
        <h3>{entry.term}</h3>
        <p>{entry.meaning}</p>
      </div>
    );
    return (
      <PopoverButton key={entry.term} className="term" label={entry.term} content={meaning}>
        {span.text}
      </PopoverButton>
    );
  });
}
