import type { ReactElement } from 'react';
import { count } from '../../explain/words.ts';
import { goTo } from './editor.ts';
import type { Findings } from './useFindings.ts';

const MAX_LISTED = 50;

const counted = (number: number, noun: string): string =>
  `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

function verdictOf({ isLesson, stage, problems, scenarios }: Findings): [string, string] {
  const many = counted(problems.length, 'problem');
  if (stage === 'unreadable') return [`${many} to mend.`, ''];
  if (problems.length > 0)
    return [isLesson ? `This lesson is not sound yet: ${many}.` : `${many} to mend.`, ''];
  if (isLesson)
    return ['This lesson is sound.', 'The engine agrees with every expectation, choice and challenge in it.'];
  if (scenarios.length === 0)
    return ['Nothing is written yet.', 'Type a line, or choose a starter under New.'];
  const expects = scenarios.some(({ statements }) => statements.some(({ kind }) => kind === 'expect'));
  return [
    scenarios.length === 1
      ? 'This scenario is sound.'
      : `These ${count(scenarios.length)} scenarios are sound.`,
    expects ? 'Every line reads, and every expectation holds.' : 'Every line reads.',
  ];
}

/** Whether the text is sound, and if not, each problem as a way to its line. */
export function Status({ findings }: { readonly findings: Findings | null }): ReactElement {
  const [verdict, detail] = findings ? verdictOf(findings) : ['Checking…', ''];
  const problems = findings?.problems ?? [];
  const state = problems.length > 0 ? 'unsound' : findings?.scenarios.length ? 'sound' : 'blank';
  return (
    <section className="write-status" aria-label="Check" data-state={state}>
      <p role="status">
        <b>{verdict}</b> {detail}
      </p>
      {problems.length > 0 && (
        <ul aria-label="Problems">
          {problems.slice(0, MAX_LISTED).map(({ line, column, message }, index) => (
            <li key={index}>
              <button type="button" onClick={() => goTo(line, column)}>
                <b>Line {line}</b> <span>{message}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
