import type { Problem } from '../../scenario/problem.ts';
import { isLesson, readLesson } from '../../scenario/reading/read-lesson.ts';
import { readBook } from '../../scenario/reading/read.ts';

export interface Contents {
  readonly kind: 'lesson' | 'scenario' | 'nothing';
  readonly title: string | null;
  /** The scenarios to choose from, if there are several. */
  readonly choices: readonly string[];
  readonly problems: readonly Problem[];
}

/** What a text holds, without running it. */
export function contentsOf(text: string): Contents {
  if (isLesson(text)) {
    const { lesson, problems } = readLesson(text);
    return { kind: 'lesson', title: lesson?.title || null, choices: [], problems };
  }
  const { scenarios, problems } = readBook(text);
  const titles = scenarios.map(({ title, line }) => title || `Untitled, from line ${line}`);
  const choices = titles.length > 1 ? titles : [];
  const kind = scenarios.length > 0 ? 'scenario' : 'nothing';
  return { kind, title: scenarios[0]?.title || null, choices, problems };
}
