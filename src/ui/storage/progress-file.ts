import { saveFile } from '../files/files.ts';
import { placeIn } from '../learn/progress.ts';
import { keptAttempts, scoreOf } from '../practice/attempt.ts';
import { namesFrom } from './stored.ts';

/** A line for each lesson and quiz that was begun, with the link that leads back to it. */
function progressText(address: string): string {
  const lessons = namesFrom('lesson:').flatMap((name) => {
    const id = name.slice('lesson:'.length);
    const { step, done } = placeIn(id);
    if (!done && step === 0) return [];
    const place = done ? 'done' : `at step ${step + 1}`;
    if (id.startsWith('link-')) return `A lesson from a link: ${place}`;
    return `Lesson ${id}: ${place}. ${address}#/learn/${id}/${step + 1}`;
  });
  const quizzes = keptAttempts().map(
    ({ answers, hash }) => `Quiz: ${scoreOf(answers)} of ${answers.length} right. ${address}${hash}`,
  );
  return ['Glassbook progress', ...lessons.sort(), ...quizzes, ''].join('\n');
}

export function downloadProgress(): void {
  saveFile('glassbook-progress.txt', progressText(location.href.replace(/#.*/, '')));
}
