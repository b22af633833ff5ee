import type { ReactNode } from 'react';
import { findTerms, GLOSSARY } from '../../explain/glossary.ts';
import { PopoverButton } from '../controls/PopoverButton.tsx';

/** A line must not break at the hyphen in the name of a market's order. */
export function WholeNames({ text }: { readonly text: string }): ReactNode {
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

/** What clings to a word. A term is a button, and a line could otherwise break on either side of it. */
const AFTER = /^(?:['’]s\b)?[.,;:!?)”’]*/;
const BEFORE = /[(“‘]*$/;

/** A sentence whose trading terms open their meanings. */
export function Sentence({ text }: { readonly text: string }): ReactNode {
  const spans = findTerms(text);
  const clinging = (index: number, edge: RegExp): string =>
    (!spans[index]?.term && spans[index]?.text.match(edge)?.[0]) || '';
  return spans.map((span, index) => {
    const entry = GLOSSARY.find(({ term }) => term === span.term);
    if (!entry) {
      const from = spans[index - 1]?.term ? clinging(index, AFTER).length : 0;
      const to = span.text.length - (spans[index + 1]?.term ? clinging(index, BEFORE).length : 0);
      return <WholeNames key={index} text={span.text.slice(from, to)} />;
    }
    const meaning = (
      <div className="reference">
        <h3>{entry.term}</h3>
        <p>{entry.meaning}</p>
      </div>
    );
    return (
      <span key={entry.term} style={{ whiteSpace: 'nowrap' }}>
        {clinging(index - 1, BEFORE)}
        <PopoverButton className="term" label={entry.term} content={meaning}>
          {span.text}
        </PopoverButton>
        {clinging(index + 1, AFTER)}
      </span>
    );
  });
}
