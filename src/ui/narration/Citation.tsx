import { lazy, type ReactElement } from 'react';
import type { Explanation } from '../../explain/narration.ts';
import { PopoverButton } from '../controls/PopoverButton.tsx';
import { StandingTag } from './StandingTag.tsx';

const RuleCard = lazy(async () => ({ default: (await import('./RuleCard.tsx')).RuleCard }));

interface CitationProps {
  readonly of: Explanation;
  /** Small enough to end a line of text. */
  readonly brief: boolean;
}

/** The rule behind a sentence and its standing. It opens our summary of the rule. */
export function Citation({ of, brief }: CitationProps): ReactElement {
  return (
    <PopoverButton
      className="citation"
      data-brief={brief}
      label={`Rule ${of.rule}`}
      content={<RuleCard rule={of.rule} citation={of.citation} />}
    >
      <span>
        {of.citation}
        {of.citation && !brief && ' · '}
        {(!brief || !of.citation) && <span className="citation-rule">{of.rule}</span>}
      </span>{' '}
      <StandingTag standing={of.standing} />
    </PopoverButton>
  );
}
