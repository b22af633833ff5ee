import { EXAMPLE, EXAMPLE_NAME } from './example.ts';
import type { Recording, RecordingName } from './recording.ts';
import { isSample, sampleRecording } from './sample-recordings.ts';

// The recordings that have been read. A `replay` line only names one, since a file is too large for a scenario.
const shelf = new Map<string, { deref(): Recording | undefined }>();
const refusals = new Map<string, string>();

export function keyOf({ file, book, symbol }: RecordingName): string {
  return JSON.stringify([file, book, symbol]).toLowerCase();
}

export function shelve(name: RecordingName, recording: Recording): void {
  shelf.set(keyOf(name), { deref: () => recording });
  refusals.delete(keyOf(name));
}

/** From now on it stays only for as long as some log plays it, since that log may be run again under other rules. */
export function release(name: RecordingName): void {
  const recording = shelf.get(keyOf(name))?.deref();
  if (recording) shelf.set(keyOf(name), new WeakRef(recording));
}

/** Its files are there, but could not be read. */
export function refuse(name: RecordingName, cause: string): void {
  shelf.delete(keyOf(name));
  refusals.set(keyOf(name), cause);
}

export function refusalOf(name: RecordingName): string | undefined {
  return refusals.get(keyOf(name));
}

export function clearShelf(): void {
  shelf.clear();
  refusals.clear();
}

function isExample(name: RecordingName): boolean {
  return keyOf(name) === keyOf({ file: EXAMPLE_NAME });
}

/** The recordings that we make ourselves are always there. */
export function isShelved(name: RecordingName): boolean {
  return shelf.get(keyOf(name))?.deref() !== undefined || isExample(name) || isSample(name);
}

export function shelved(name: RecordingName): Recording {
  const recording = shelf.get(keyOf(name))?.deref() ?? (isExample(name) ? EXAMPLE : sampleRecording(name));
  if (!recording) throw new Error(`${name.file} has not been opened.`);
  return recording;
}
