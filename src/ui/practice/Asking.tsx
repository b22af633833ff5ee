import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Question } from '../../practice/question.ts';
import { titleOf } from '../../practice/topics.ts';
import { Button } from '../controls/Button.tsx';
import { useClicker } from '../present/useClicker.ts';
import { useFit } from '../present/useFit.ts';
import { scoreOf, type Answer } from './attempt.ts';
import { Facts } from './Facts.tsx';
import { Verdict } from './Verdict.tsx';

interface AskingProps {
  readonly question: Question;
  readonly length: number | null;
  readonly answers: readonly Answer[];
  readonly onAnswer: (choice: number | null) => void;
  readonly onGo: (to: number | 'results') => void;
}

/** One question. It keeps the marked choice, so it needs a key for each. */
export function Asking({ question, length, answers, onAnswer, onGo }: AskingProps): ReactElement {
  const { number, choices, right } = question;
  const answer = answers[number - 1];
  const [marked, setMarked] = useState<number | null>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const forward = useRef<HTMLButtonElement>(null);
  const verdict = useRef<HTMLDivElement>(null);
  const fitted = useFit();
  const promptId = useId();
  const about = marked ?? answer?.choice ?? right;

  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    for (const scroller of [window, heading.current?.closest('main')]) scroller?.scrollTo(0, 0);
  }, []);
  useEffect(() => {
    if (!answer || marked === null) return;
    // On a phone the ladder is below the verdict, and both should be seen as it plays.
    verdict.current?.scrollIntoView({ block: marked === (answer.choice ?? right) ? 'start' : 'nearest' });
  }, [answer, marked, right]);

  function pick(choice: number | null): void {
    setMarked(choice ?? right);
    if (answer) return;
    onAnswer(choice);
    forward.current?.focus({ preventScroll: true });
  }
  const next = (): void => (answer ? onGo(number === length ? 'results' : number + 1) : pick(marked));
  const back = (): void => onGo(Math.max(1, number - 1));
  useClicker({
    next,
    back,
    choose: () => setMarked(((answer ? about : (marked ?? -1)) + 1) % choices.length),
  });

  function onKeyDown(event: KeyboardEvent): void {
    const { key, repeat, ctrlKey, metaKey, altKey } = event;
    // Held a little long, Enter would answer and then skip the verdict.
    if (key === 'Enter' && repeat) event.preventDefault();
    if (!ctrlKey && !metaKey && !altKey && /^[1-9]$/.test(key) && Number(key) <= choices.length)
      pick(Number(key) - 1);
  }

  return (
    <section className="panel practice-question" aria-label="Question" tabIndex={-1} onKeyDown={onKeyDown}>
      <header>
        <h2 ref={heading} tabIndex={-1}>
          Question {number}
          {length !== null && ` of ${length}`}
        </h2>
        <span className="soft">{titleOf(question.topic)}</span>
        <span className="practice-score offstage">
          {answers.length > 0 && `${scoreOf(answers)} of ${answers.length} right`}
        </span>
      </header>
      <div className="practice-body" ref={fitted}>
        <div className="practice-market">
          <Facts title="So far" facts={question.given} />
          <Facts title="Then" facts={question.next} />
        </div>
        <div className="practice-choices" role="group" aria-labelledby={promptId}>
          <h3 id={promptId}>{question.prompt}</h3>
          {choices.map(({ label }, index) => {
            const tone = answer && (index === right ? 'right' : index === answer.choice ? 'wrong' : 'other');
            return (
              <button
                key={label}
                type="button"
                data-tone={tone}
                aria-current={index === (answer ? about : marked)}
                onClick={() => pick(index)}
              >
                <kbd>{index + 1}</kbd> <span>{label}</span>{' '}
                {tone && <small>{{ right: '✓ Right', wrong: '✗ Yours', other: 'Why not?' }[tone]}</small>}
              </button>
            );
          })}
        </div>
        <div className="practice-verdict" role="status" ref={verdict}>
          {answer && <Verdict question={question} answer={answer} about={about} />}
        </div>
      </div>
      <footer>
        <Button aria-disabled={number === 1} onClick={back}>
          Previous
        </Button>
        <Button
          ref={forward}
          className="practice-go"
          {...(answer && { variant: 'primary' })} // The second half of a double click would give away the next answer.
          onClick={({ detail }) => detail < 2 && next()}
        >
          {answer
            ? number === length
              ? 'See results'
              : 'Next question'
            : marked === null
              ? 'Show the answer'
              : `Answer ${marked + 1}`}
        </Button>
      </footer>
    </section>
  );
}
