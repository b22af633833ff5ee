import type { ReactNode } from 'react';
import { findTerms, GLOSSARY } from '../../explain/glossary.ts';
import { PopoverButton } from '../controls/PopoverButton.tsx';

/** A sentence whose trading terms open their meanings. */
export function Sentence({ text }: { readonly text: string }): ReactNode {
  return findTerms(text).map((span) => {
    const entry = GLOSSARY.find(({ term }) => term === span.term);
    if (!entry) return span.text;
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
