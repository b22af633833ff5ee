import { useId, useState, type ReactElement } from 'react';
import { MAX_SEED, quizHash, readQuizHash, readWhole } from '../../practice/link.ts';
import { inTopicOrder, TOPIC_IDS, TOPICS } from '../../practice/topics.ts';
import { Button } from '../controls/Button.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { useClicker } from '../present/useClicker.ts';
import { keptAttempts } from './attempt.ts';

const LENGTHS = ['5', '10', '20', 'Endless'].map((value) => ({ value, label: value }));

function Resume(): ReactElement | null {
  const [latest] = useState(() => keptAttempts()[0]);
  const reading = latest && readQuizHash(latest.hash);
  if (!latest || reading?.kind !== 'quiz') return null;
  const { seed } = reading.quiz;
  return (
    <a href={latest.hash}>
      {latest.at === 'results'
        ? `See the results of quiz ${seed}`
        : `Go back to quiz ${seed}, question ${latest.at}`}
    </a>
  );
}

export function Start({ problem }: { readonly problem: string | null }): ReactElement {
  const [topics, setTopics] = useState(TOPIC_IDS);
  const [length, setLength] = useState('10');
  const [number, setNumber] = useState(() => String(1000 + Math.floor(Math.random() * 9000)));
  const faultId = useId();
  const seed = readWhole(number.trim(), MAX_SEED);
  const all = topics.length === TOPICS.length;
  const fault =
    topics.length === 0
      ? 'Pick at least one topic.'
      : seed === null
        ? `A quiz number is a whole number from 1 to ${MAX_SEED}.`
        : null;

  function start(): void {
    if (fault || seed === null) return;
    location.hash = quizHash({ seed, topics, length: length === 'Endless' ? null : Number(length) });
  }
  useClicker({ next: start, back: () => undefined });

  return (
    <form
      className="practice-page"
      onSubmit={(event) => {
        event.preventDefault();
        start();
      }}
    >
      {problem && (
        <p className="practice-problem" role="alert">
          {problem}
        </p>
      )}
      <header className="practice-title">
        <h2>Practice</h2>
        <Resume />
        <p className="soft">
          Read a market, say what happens next, then watch it on the ladder. The engine gives every answer,
          from filed or published rules only.
        </p>
      </header>
      <div className="practice-row">
        <h3>Topics</h3>
        <Button onClick={() => setTopics(all ? [] : TOPIC_IDS)}>{all ? 'Clear all' : 'Pick all'}</Button>
      </div>
      <div className="practice-topics" role="group" aria-label="Topics">
        {TOPICS.map(({ id, title, summary }) => (
          <label key={id}>
            <input
              type="checkbox"
              checked={topics.includes(id)}
              onChange={({ target }) =>
                setTopics(
                  target.checked ? inTopicOrder([...topics, id]) : topics.filter((each) => each !== id),
                )
              }
            />
            <b>{title}</b> <span className="soft">{summary}</span>
          </label>
        ))}
      </div>
      <div className="panel practice-form">
        <div className="field">
          <span aria-hidden="true">Questions</span>
          <Segmented label="Questions" value={length} options={LENGTHS} onChange={setLength} />
        </div>
        <label className="field practice-seed">
          Quiz number
          <input
            inputMode="numeric"
            value={number}
            aria-invalid={seed === null}
            aria-describedby={faultId}
            onChange={({ target }) => setNumber(target.value)}
          />
        </label>
        <p id={faultId} role="status" className={fault ? 'practice-fault' : 'soft'}>
          {fault ?? 'The same number and topics give everyone the same questions.'}
        </p>
        <Button type="submit" variant="primary" className="practice-go" aria-disabled={fault !== null}>
          Start
        </Button>
      </div>
    </form>
  );
}
