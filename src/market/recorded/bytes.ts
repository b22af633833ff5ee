import { MAX_DATA_BYTES } from '../../text/limits.ts';
import { gunzip, joined } from './gunzip.ts';
import { DataError, type Source, type Watching } from './source.ts';

/** The format, the encoding and the spelling of numbers are judged from this much. */
export const HEAD_BYTES = 1 << 17;
/** The most that is worked on between two chances to cancel. */
const CHUNK = 1 << 16;
const PROGRESS_STEPS = 200;

/** A file's content, unpacked. */
export interface Content {
  readonly file: string;
  readonly head: Uint8Array;
  /** All of it, the head too. It can be gone through once. */
  readonly chunks: AsyncIterable<Uint8Array>;
  close(): Promise<unknown>;
}

/** Is told of each stretch of stored bytes, and throws if the reading has been cancelled. */
export type Meter = (bytes: number) => void;

export function meterFor(sources: readonly Source[], { onProgress, signal }: Watching): Meter {
  const total = sources.reduce((sum, { size }) => sum + size, 0);
  let [done, told] = [0, -Infinity];
  return (bytes) => {
    signal?.throwIfAborted();
    done += bytes;
    if (done - told < total / PROGRESS_STEPS && done < total) return;
    told = done;
    onProgress?.({ done, total });
  };
}

async function* inChunks(chunks: AsyncIterable<Uint8Array>, meter?: Meter): AsyncGenerator<Uint8Array> {
  for await (const whole of chunks) {
    for (let at = 0; at < whole.length; at += CHUNK) {
      const chunk = whole.subarray(at, at + CHUNK);
      meter?.(chunk.length);
      yield chunk;
    }
  }
}

/** An early end met while looking ahead waits its turn, so that what comes before it is still read. */
async function lookAhead(
  rest: AsyncGenerator<Uint8Array>,
  count: number,
): Promise<Pick<Content, 'head' | 'chunks'>> {
  let head: Uint8Array = new Uint8Array(0);
  const faults: unknown[] = [];
  try {
    while (head.length < count) {
      const next = await rest.next();
      if (next.done) break;
      head = joined(head, next.value);
    }
  } catch (error) {
    if (head.length === 0 || !(error instanceof DataError && error.truncated)) throw error;
    faults.push(error);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield head;
    if (faults.length > 0) throw faults[0];
    yield* rest;
  }
  return { head: head.subarray(0, count), chunks: chunks() };
}

/** A pipe or a device may never end. */
function sizeGuard(file: string): Meter {
  let size = 0;
  return (bytes) => {
    if ((size += bytes) > MAX_DATA_BYTES)
      throw new DataError(
        file,
        null,
        `This holds more than ${MAX_DATA_BYTES / 1024 ** 3} GB, the limit for a data file.`,
      );
  };
}

export async function openContent(source: Source, meter: Meter): Promise<Content> {
  const stored = inChunks(source.stream(), meter);
  const close = (): Promise<unknown> => stored.return(undefined);
  try {
    const { head, chunks } = await lookAhead(stored, 2);
    const packed = head[0] === 0x1f && head[1] === 0x8b;
    const content = inChunks(packed ? gunzip(source.name, chunks) : chunks, sizeGuard(source.name));
    return { file: source.name, close, ...(await lookAhead(content, HEAD_BYTES)) };
  } catch (error) {
    await close();
    throw error;
  }
}
