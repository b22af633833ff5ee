import type { ReactNode } from 'react';
import { Sentence } from '../narration/Sentence.tsx';
import { findMentions } from './mentions.ts';

/** A lesson's words. The orders pointed at are marked as they are on the ladder, and terms open their meanings. */
export function Prose({
  text,
  points,
}: {
  readonly text: string;
  readonly points: readonly string[];
}): ReactNode {
  return findMentions(text, points).map((span, index) =>
    span.named ? <mark key={index}>{span.text}</mark> : <Sentence key={index} text={span.text} />,
  );
}
