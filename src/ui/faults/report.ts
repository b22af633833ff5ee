import { version } from '../../../package.json';
import type { Culprit } from '../../worker/recovery/incidents.ts';

/** A `.book` file. The notes come last, so that every line keeps its number. */
export function bugReport({ command, work, cause, text }: Culprit, browser: string): string {
  const notes = [
    `Bug report from Glassbook ${version}`,
    `Set aside: ${command ?? work}`,
    `The engine ${cause}.`,
    `Browser: ${browser}`,
  ];
  const comments = notes.map((note) => `# ${note.replace(/\s+/g, ' ').slice(0, 500)}\n`);
  return `${text.trimEnd()}\n\n${comments.join('')}`;
}
