import { EXAMPLE, EXAMPLE_NAME } from './example.ts';
import type { Recording, RecordingName } from './recording.ts';
import { isSample, sampleRecording } from './sample-recordings.ts';

// The recordings that have been read. A `replay` line only names one, since a file is too large for a scenario.
const shelf = new Map<string, Recording>();

function keyOf({ file, book, symbol }: RecordingName): string {
  return JSON.stringify([file, book, symbol]).toLowerCase();
}

export function shelve(name: RecordingName, recording: Recording): void {
  shelf.set(keyOf(name), recording);
}

export function clearShelf(): void {
  shelf.clear();
}

function isExample(name: RecordingName): boolean {
  return keyOf(name) === keyOf({ file: EXAMPLE_NAME });
}

/** The recordings that we make ourselves are always there. */
export function isShelved(name: RecordingName): boolean {
  return shelf.has(keyOf(name)) || isExample(name) || isSample(name);
}

export function shelved(name: RecordingName): Recording {
  const recording = shelf.get(keyOf(name)) ?? (isExample(name) ? EXAMPLE : sampleRecording(name));
  if (!recording) throw new Error(`${name.file} has not been opened.`);
  return recording;
}
