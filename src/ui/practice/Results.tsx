import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Quiz } from '../../practice/link.ts';
import { titleOf } from '../../practice/topics.ts';
import { Button } from '../controls/Button.tsx';
import { saveFile } from '../files/files.ts';
import { useClicker } from '../present/useClicker.ts';
import { freshAttempt, RESULT_WORDS, scoreOf, type Attempt } from './attempt.ts';
import { resultsCsv } from './report.ts';
import { useQuestions } from './useQuestions.ts';

interface ResultsProps {
  readonly quiz: Quiz;
  readonly attempt: Attempt;
  readonly onChange: (attempt: Attempt) => void;
}

function toneOf(share: number): string {
  return share === 1 ? 'right' : share < 0.5 ? 'wrong' : 'middling';
}

export function Results({ quiz, attempt, onChange }: ResultsProps): ReactElement {
  const { answers, go } = attempt;
  const questions = useQuestions(quiz, 1, answers.length);
  const [name, setName] = useState('');
  const heading = useRef<HTMLHeadingElement>(null);
  const left = (quiz.length ?? Infinity) - answers.length;
  const goTo = (at: number): void => onChange({ ...attempt, at });
  useEffect(() => heading.current?.focus(), []);
  useClicker({
    next: () => left > 0 && goTo(answers.length + 1),
    back: () => goTo(Math.max(1, answers.length)),
  });

  return (
    <div className="practice-page">
      <header className="practice-title">
        <h2 ref={heading} tabIndex={-1}>
          {scoreOf(answers)} of {answers.length} right
        </h2>
        <div className="practice-row">
          {left > 0 && <Button onClick={() => goTo(answers.length + 1)}>Carry on</Button>}
          <Button
            title="The same questions, with these answers cleared"
            onClick={() => onChange(freshAttempt(quiz, go + 1))}
          >
            Clear and try again
          </Button>
        </div>
        <p className="soft">
          Quiz {quiz.seed}
          {go > 1 && `, attempt ${go}`}
          {quiz.length !== null && left > 0 && `, with ${left} of ${quiz.length} still to come`}.
        </p>
      </header>
      {questions ? (
        <>
          <ul className="practice-tally" aria-label="By topic">
            {quiz.topics.map((topic) => {
              const own = answers.filter((_, index) => questions[index]?.topic === topic);
              return (
                own.length > 0 && (
                  <li key={topic} data-tone={toneOf(scoreOf(own) / own.length)}>
                    {titleOf(topic)}{' '}
                    <b>
                      {scoreOf(own)} of {own.length}
                    </b>
                  </li>
                )
              );
            })}
          </ul>
          <form
            className="panel practice-form offstage"
            onSubmit={(event) => {
              event.preventDefault();
              saveFile(`glassbook-quiz-${quiz.seed}.csv`, resultsCsv(name, quiz, attempt, questions));
            }}
          >
            <label className="field">
              Your name, if you wish
              <input
                value={name}
                maxLength={100}
                autoComplete="name"
                onChange={({ target }) => setName(target.value)}
              />
            </label>
            <p className="soft">Your results stay in this browser until you send the file to someone.</p>
            <Button type="submit" variant="primary" className="practice-go">
              Save as CSV
            </Button>
          </form>
          <ol className="panel practice-review" aria-label="Your answers">
            {questions.map(({ number, prompt, choices, right }, index) => {
              const { choice, result } = answers[index]!;
              const picked = choice === null ? undefined : choices[choice];
              return (
                <li key={number}>
                  <button type="button" onClick={() => goTo(number)}>
                    <b>{number}</b>{' '}
                    <span>
                      {prompt} <b data-tone="right">{choices[right]!.label}</b>{' '}
                      {picked?.misconception && (
                        <small className="soft">
                          You chose “{picked.label}”. The mistake: “{picked.misconception}”.
                        </small>
                      )}
                    </span>{' '}
                    <span data-tone={result}>{RESULT_WORDS[result]}</span>
                  </button>
                </li>
              );
            })}
          </ol>
        </>
      ) : (
        <p className="on-demand" role="status">
          Loading…
        </p>
      )}
    </div>
  );
}
