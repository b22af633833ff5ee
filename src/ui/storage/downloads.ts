import { fileNameFor, saveFile } from '../files/files.ts';
import { titleOf } from '../write/lines.ts';
import { PREFIX, unreadable } from './stored.ts';

export function downloadText(text: string): void {
  saveFile(fileNameFor(titleOf(text)), text);
}

/** Each entry as it is stored, under its key. */
export function downloadUnreadable(): void {
  const entries = Array.from(unreadable, ([name, { raw }]) => `${PREFIX}${name}\n${raw}\n`);
  saveFile('glassbook-unreadable.txt', entries.join('\n'));
}
