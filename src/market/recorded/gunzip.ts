import { Gunzip } from 'fflate';
import { MAX_UNPACKED_RATIO, UNPACKED_ALLOWANCE } from '../../text/limits.ts';
import { DataError } from './source.ts';

/** Deflate packs about 1,000 to 1 at the most, so one slice never unpacks to more than some 16 MB. */
const SLICE = 1 << 14;
const TRAILER = 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(before: number, bytes: Uint8Array): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc;
}

export function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** fflate does not test a member's checksum, and damage often unpacks to something plausible, so we test it. */
export async function* gunzip(file: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let recent: Uint8Array = new Uint8Array(0);
  let [packed, unpacked, crc] = [0, 0, 0];
  const fault = (reason: string, truncated = false): DataError =>
    new DataError(file, `byte ${packed.toLocaleString('en-US')}`, reason, truncated);

  const endMember = (end: number): void => {
    const at = end - TRAILER - (packed - recent.length);
    if (at < 0 || new DataView(recent.buffer, recent.byteOffset).getInt32(at, true) !== crc)
      throw fault('The gzip checksum is wrong, so the file is damaged or cut short.');
    crc = 0;
  };
  const inflater = new Gunzip((bytes) => {
    crc = crc32(crc, bytes);
    unpacked += bytes.length;
    ready.push(bytes);
  });
  inflater.onmember = endMember;
  const push = (bytes: Uint8Array, last: boolean): void => {
    try {
      inflater.push(bytes, last);
    } catch (error) {
      if (error instanceof DataError) throw error;
      throw last ? fault('The gzip data is cut short.', true) : fault('The gzip data is damaged.');
    }
  };

  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE) {
      const slice = chunk.subarray(at, at + SLICE);
      recent = joined(recent.subarray(-SLICE), slice);
      packed += slice.length;
      push(slice, false);
      if (unpacked > UNPACKED_ALLOWANCE && unpacked > packed * MAX_UNPACKED_RATIO)
        throw fault(
          `This unpacks to more than ${MAX_UNPACKED_RATIO} times its size, the limit for a gzip file.`,
        );
      yield* ready.splice(0);
    }
  }
  push(new Uint8Array(0), true);
  yield* ready;
  endMember(packed);
}
