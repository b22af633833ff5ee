import { existsSync, readFileSync } from 'node:fs';
import { readRecording, type ReadOptions } from '../read.ts';
import { sourceOf } from '../source.ts';

export type Content = string | Uint8Array;

const bytesOf = (content: Content) => (typeof content === 'string' ? Buffer.from(content) : content);

export function sourcesOf(contents: Content | Content[], chunkSize?: number) {
  const all = Array.isArray(contents) ? contents : [contents];
  return all.map((content, index) => sourceOf(index === 0 ? 'data' : 'book', bytesOf(content), chunkSize));
}

/** Everything that the files give. */
export async function read(contents: Content | Content[], options: ReadOptions = {}, chunkSize?: number) {
  const { recording, summary } = await readRecording(sourcesOf(contents, chunkSize), options);
  const indexes = Array.from({ length: recording.length }, (_, index) => index);
  return {
    summary,
    recording,
    commands: indexes.map((index) => recording.commandAt(index)),
    times: indexes.map((index) => recording.timeAt(index)),
  };
}

const REAL_DATA = new URL('../../../../../shared/data/', import.meta.url);
export const hasRealData = existsSync(REAL_DATA);
export const realFile = (name: string) => readFileSync(new URL(name, REAL_DATA));
