import { useEffect, useState } from 'react';
import type { Quiz } from '../../practice/link.ts';
import type { Question } from '../../practice/question.ts';
import { fetchQuestion } from '../../worker/connect-practice.ts';
import { messageOf } from '../controls/Boundary.tsx';

interface Fetched {
  readonly questions: readonly Question[] | null;
  readonly failure: Error | null;
}

/**
 * Questions `first` to `last`. The earlier ones stay until these come, so that the screen does not blink.
 * A failure is thrown to the view's boundary, which offers to try again.
 */
export function useQuestions(quiz: Quiz, first: number, last: number): Fetched['questions'] {
  const [fetched, setFetched] = useState<Fetched>({ questions: null, failure: null });
  useEffect(() => {
    let wanted = true;
    const asked = Array.from({ length: last - first + 1 }, (_, index) => fetchQuestion(quiz, first + index));
    Promise.all(asked).then(
      (questions) => wanted && setFetched({ questions, failure: null }),
      (error: unknown) => {
        if (wanted)
          setFetched({
            questions: null,
            failure: new Error(`Glassbook could not make the question: ${messageOf(error)}`),
          });
      },
    );
    return () => {
      wanted = false;
    };
  }, [quiz, first, last]);
  if (fetched.failure) throw fetched.failure;
  return fetched.questions;
}
