import { QUIZ_VERSION, type Quiz } from '../../practice/link.ts';
import type { Fact, Question } from '../../practice/question.ts';
import { titleOf } from '../../practice/topics.ts';
import { toCsv } from '../files/csv.ts';
import { RESULT_WORDS, type Attempt } from './attempt.ts';

const HEADINGS = [
  'Name',
  'Quiz',
  'Attempt',
  'Number',
  'Topic',
  'Market',
  'Question',
  'Answer',
  'Right answer',
  'Result',
  'Score',
  'Misconception',
  'Rule',
  'Citation',
];

function inWords({ order, words }: Fact): string {
  return order ? `${order.name}: ${words}.` : `${words}.`;
}

/** A row for each question met, each naming its learner and quiz, so that a class's files can be stacked. */
export function resultsCsv(
  name: string,
  quiz: Quiz,
  { go, answers }: Attempt,
  questions: readonly Question[],
): string {
  const label = `${quiz.seed} (version ${QUIZ_VERSION}; ${quiz.topics.join(' ')}; ${quiz.length ?? 'endless'})`;
  const rows = answers.map(({ choice, result }, index) => {
    const { number, topic, given, next, prompt, choices, right, ruling } = questions[index]!;
    const picked = choice === null ? undefined : choices[choice];
    return [
      name.trim(),
      label,
      go,
      number,
      titleOf(topic),
      [...given, ...next].map(inWords).join(' '),
      prompt,
      picked?.label ?? null,
      choices[right]!.label,
      RESULT_WORDS[result],
      result === 'right' ? 1 : 0,
      picked?.misconception ?? null,
      ruling.rule,
      ruling.citation,
    ];
  });
  return toCsv([HEADINGS, ...rows]);
}
