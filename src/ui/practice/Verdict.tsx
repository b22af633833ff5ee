import type { ReactElement } from 'react';
import type { Question } from '../../practice/question.ts';
import { Citation } from '../narration/Citation.tsx';
import type { Answer } from './attempt.ts';

interface VerdictProps {
  readonly question: Question;
  readonly answer: Answer;
  /** The choice to explain, which need not be the learner's own. */
  readonly about: number;
}

export function Verdict({ question: { choices, right, ruling }, answer, about }: VerdictProps): ReactElement {
  const { misconception, because } = choices[about] ?? choices[right]!;
  return (
    <>
      {misconception && (
        <p data-tone="wrong">
          <b>
            {about === answer.choice ? 'Not quite. The mistake' : `The mistake in choice ${about + 1}`}: “
            {misconception}”.
          </b>{' '}
          {because}
        </p>
      )}
      <p data-tone="right">
        <b>{answer.result === 'right' && !misconception ? 'Right.' : `Answer: ${choices[right]!.label}.`}</b>{' '}
        {ruling.sentence} <Citation of={ruling} brief />
      </p>
    </>
  );
}
