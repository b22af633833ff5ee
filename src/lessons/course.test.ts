import { describe, expect, it } from 'vitest';
import { checkBook } from '../scenario/check-book.ts';
import { judge } from '../scenario/challenges/judge.ts';
import type { AskStep, ChallengeStep, Step } from '../scenario/lesson.ts';
import { planSteps } from '../scenario/challenges/plan.ts';
import { readLesson } from '../scenario/reading/read-lesson.ts';
import { readBook } from '../scenario/reading/read.ts';
import { Witness } from '../scenario/witness.ts';
import { COURSE } from './course.ts';

/** A step must fit beside the ladder, and on a presenter's caption. */
const MAX_STEP_LENGTH = 220;

const LESSONS = COURSE.flatMap((chapter) =>
  chapter.lessons.map(({ id, text }) => {
    const { lesson } = readLesson(text);
    return { id, path: `./course/${chapter.id}/${id}.book`, text, lesson, steps: lesson?.steps ?? [] };
  }),
);

const questionsIn = (steps: readonly Step[]): AskStep[] => steps.filter((step) => step.kind === 'ask');

const sentencesIn = (text: string): number => text.split(/(?<=[.?!]) /).length;

/** `# trap: A; B` is a tempting attempt at the closing challenge, of the commands A and B. */
function trapsIn(text: string): string[] {
  return [...text.matchAll(/^# trap: (.+)$/gm)].map(([, lines = '']) => lines.replaceAll('; ', '\n'));
}

describe('the course', () => {
  it('lists every lesson file once, under an id and a title of its own', () => {
    const files = Object.keys(import.meta.glob('./course/*/*.book', { query: '?raw' }));
    expect(LESSONS.map(({ path }) => path).sort()).toEqual(files.sort());
    expect(new Set(LESSONS.map(({ id }) => id)).size).toBe(files.length);
    expect(new Set(LESSONS.map(({ lesson }) => lesson?.title)).size).toBe(files.length);
    expect(files.length).toBeGreaterThanOrEqual(20);
  });

  it('cannot be passed by always picking one position, or the longest or shortest choice', () => {
    const questions = LESSONS.flatMap(({ steps }) => questionsIn(steps));
    const guesses: ((lengths: number[]) => number)[] = [
      () => 0,
      () => 1,
      (lengths) => lengths.length - 1,
      (lengths) => lengths.indexOf(Math.max(...lengths)),
      (lengths) => lengths.indexOf(Math.min(...lengths)),
    ];
    for (const guess of guesses) {
      const won = questions.filter(
        ({ choices }) => choices[guess(choices.map(({ text }) => text.length))]?.right,
      );
      expect(won.length / questions.length, String(guess)).toBeLessThan(0.55);
    }
  });
});

describe.each(LESSONS)('the lesson $id', ({ text, lesson, steps }) => {
  const last = steps.length - 1;
  const challenge = steps[last] as ChallengeStep;

  it('is proved by the engine', () => {
    expect(checkBook(text)).toEqual([]);
  });

  it('is short, with a sentence or two a step, and points at the book', () => {
    expect(lesson?.about).toBeTruthy();
    expect(steps.length).toBeLessThanOrEqual(10);
    const wordy = steps.filter((step) => sentencesIn(step.text) > 2 || step.text.length > MAX_STEP_LENGTH);
    expect(wordy.map((step) => step.text)).toEqual([]);
    expect(steps.filter(({ points }) => points.length > 0).length).toBeGreaterThan(steps.length / 2);
  });

  it('asks for a prediction, and explains every choice', () => {
    const choices = questionsIn(steps).flatMap((question) => question.choices);
    expect(choices.length).toBeGreaterThan(1);
    expect(choices.filter(({ because }) => because === null)).toEqual([]);
  });

  it('shows a near miss, in which nothing trades', () => {
    const end = planSteps(readBook(text).scenarios).findLast((_, index) =>
      steps[index]?.marketTitle?.startsWith('Near miss'),
    );
    if (!end) throw new Error('No market has a title that starts with "Near miss".');
    const events = new Witness(end.settings).play([...end.before, ...end.plays]);
    expect(events.filter(({ kind }) => kind === 'trade')).toEqual([]);
  });

  it('ends with a challenge that has hints and an explanation', () => {
    expect(challenge.kind).toBe('challenge');
    expect(challenge.hints.length).toBeGreaterThan(1);
    expect(challenge.because).toBeTruthy();
    expect(trapsIn(text)).not.toEqual([]);
  });

  // A foul would mean that the trap was never played, as when it is mistyped.
  it.each(trapsIn(text))('fails the trap %j on its outcome', (trap) => {
    expect(judge(text, last, `${challenge.before}\n${trap}`)).toMatchObject({ passed: false, foul: null });
  });
});
