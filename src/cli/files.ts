import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { DataError, type Source } from '../market/recorded/source.ts';
import { errorCode } from './terminal.ts';

/** `wanted` is what the user might name in a folder. */
export function whyUnreadable(error: unknown, wanted: string): string {
  const code = errorCode(error);
  if (code === 'ENOENT' || code === 'ENOTDIR') return 'There is no such file.';
  if (code === 'EISDIR') return `This is a folder. Name ${wanted} in it.`;
  if (code === 'EACCES') return 'You are not allowed to read this file.';
  return `This file could not be read (${code}).`;
}

/** A file that cannot be read says so once it is streamed. A pipe will do, since it is read only once. */
export async function fileSource(path: string): Promise<Source> {
  const stats = await stat(path).catch(() => null);
  return {
    name: path,
    size: stats?.size ?? 0,
    async *stream() {
      try {
        yield* createReadStream(path);
      } catch (error) {
        throw new DataError(path, null, whyUnreadable(error, 'a data file'));
      }
    },
  };
}
