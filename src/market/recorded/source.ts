/** A file, wherever it is kept. Each call of `stream` reads it from its start. */
export interface Source {
  readonly name: string;
  /** In bytes, as stored. */
  readonly size: number;
  stream(): AsyncIterable<Uint8Array>;
}

export interface Progress {
  /** Stored bytes, over all the files. */
  readonly done: number;
  readonly total: number;
}

export interface Watching {
  readonly onProgress?: (progress: Progress) => void;
  /** Reading stops by throwing the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Its message names the file, the place in it and the cause. */
export class DataError extends Error {
  override readonly name = 'DataError';

  constructor(
    readonly file: string,
    /** `line 12`, `message 7, byte 245`; null if the fault is the whole file's. */
    readonly place: string | null,
    readonly reason: string,
    /** The file ends too soon. What comes before can be read with `partial`. */
    readonly truncated = false,
  ) {
    super(`${file}${place === null ? '' : `, ${place}`}: ${reason}`);
  }
}

export function sourceOf(name: string, bytes: Uint8Array, chunkSize = 1 << 16): Source {
  return {
    name,
    size: bytes.length,
    async *stream() {
      for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
    },
  };
}
