import { useState, type ReactElement } from 'react';
import type { Quiz } from '../../practice/link.ts';
import { HeaderTools } from '../app/HeaderTools.tsx';
import { Boundary } from '../controls/Boundary.tsx';
import { Button } from '../controls/Button.tsx';
import { Asking } from './Asking.tsx';
import { attemptAt, keepAttempt, withAnswer, type Attempt } from './attempt.ts';
import { Results } from './Results.tsx';
import { ShareQuiz } from './ShareQuiz.tsx';
import { Stage } from './Stage.tsx';
import { useQuestions } from './useQuestions.ts';

interface QuestionScreenProps {
  readonly quiz: Quiz;
  readonly attempt: Attempt;
  readonly number: number;
  readonly onChange: (attempt: Attempt) => void;
}

function QuestionScreen({ quiz, attempt, number, onChange }: QuestionScreenProps): ReactElement {
  const questions = useQuestions(quiz, number, number);
  const question = questions?.[0];
  if (!question)
    return (
      <p className="on-demand" role="status">
        Loading…
      </p>
    );
  return (
    <div className="practice">
      <Asking
        key={question.number}
        question={question}
        length={quiz.length}
        answers={attempt.answers}
        onAnswer={(choice) => onChange(withAnswer(attempt, question, choice))}
        onGo={(at) => onChange({ ...attempt, at })}
      />
      <Boundary name="The order book">
        <Stage question={question} answered={question.number <= attempt.answers.length} />
      </Boundary>
    </div>
  );
}

/** A quiz, from where this browser left it. */
export function Taking({ quiz }: { readonly quiz: Quiz }): ReactElement {
  const [attempt, setAttempt] = useState(() => attemptAt(quiz));
  const { at, answers } = attempt;
  const onChange = (changed: Attempt): void => setAttempt(keepAttempt(changed));
  return (
    <>
      <HeaderTools>
        <Button
          disabled={at === 'results' || answers.length === 0}
          onClick={() => onChange({ ...attempt, at: 'results' })}
        >
          Results
        </Button>
        <ShareQuiz quiz={quiz} />
        <Button onClick={() => (location.hash = '#/practice')}>New quiz</Button>
      </HeaderTools>
      {at === 'results' ? (
        <Results {...{ quiz, attempt, onChange }} />
      ) : (
        <QuestionScreen {...{ quiz, attempt, onChange }} number={at} />
      )}
    </>
  );
}
