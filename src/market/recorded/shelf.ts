import { EXAMPLE, EXAMPLE_NAME } from './example.ts';
import type { Recording, RecordingName } from './recording.ts';

// The recordings that have been read. A `replay` line only names one, since a file is too large for a scenario.
const shelf = new Map<string, Recording>([[keyOf({ file: EXAMPLE_NAME }), EXAMPLE]]);

function keyOf({ file, book, symbol }: RecordingName): string {
  return JSON.stringify([file, book, symbol]).toLowerCase();
}

export function shelve(name: RecordingName, recording: Recording): void {
  shelf.set(keyOf(name), recording);
}

export function isShelved(name: RecordingName): boolean {
  return shelf.has(keyOf(name));
}

export function shelved(name: RecordingName): Recording {
  const recording = shelf.get(keyOf(name));
  if (!recording) throw new Error(`${name.file} has not been opened.`);
  return recording;
}
