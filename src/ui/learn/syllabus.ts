import { COURSE, type CourseLesson } from '../../lessons/course.ts';
import { readLesson } from '../../scenario/reading/read-lesson.ts';
import { placeIn } from './progress.ts';

export interface Listed extends CourseLesson {
  /** From 1, through the whole course. */
  readonly number: number;
  readonly chapter: string;
  readonly title: string;
  readonly about: string | null;
  readonly steps: number;
  readonly challenges: number;
}

export const LESSONS: readonly Listed[] = COURSE.flatMap(({ id, lessons }) =>
  lessons.map((lesson) => ({ ...lesson, chapter: id })),
).map((listed, index) => {
  const { title = listed.id, about = null, steps = [] } = readLesson(listed.text).lesson ?? {};
  const challenges = steps.filter(({ kind }) => kind === 'challenge').length;
  return { ...listed, number: index + 1, title, about, steps: steps.length, challenges };
});

/** A lesson opens where it was left, or at its start once it is done. */
export function addressOf({ id }: CourseLesson): string {
  return `#/learn/${id}${placeIn(id).done ? '/1' : ''}`;
}
