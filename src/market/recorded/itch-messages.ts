import type { Content } from './bytes.ts';
import { joined } from './gunzip.ts';
import { BadRow } from './numbers.ts';
import type { Reading } from './reading.ts';
import { DataError } from './source.ts';

/** The lengths of the messages that we read. Any other is skipped by the length that stands before it. */
export const ITCH_LENGTHS = { R: 39, A: 36, F: 40, E: 31, C: 36, X: 23, D: 19, U: 35, P: 44 } as const;
/** These only help to recognise the format: a file may begin with any of them. */
const OTHER_LENGTHS = {
  S: 12,
  H: 25,
  Y: 20,
  L: 26,
  V: 35,
  W: 12,
  K: 28,
  J: 35,
  h: 21,
  Q: 40,
  B: 19,
  I: 50,
  N: 20,
};
const PREFIX = 2;

function byType(lengths: Readonly<Record<string, number>>): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, code) => lengths[String.fromCharCode(code)] ?? 0);
}

const READ = byType(ITCH_LENGTHS);
const KNOWN = byType({ ...ITCH_LENGTHS, ...OTHER_LENGTHS });

function isLetter(code: number): boolean {
  return (code >= 65 && code <= 90) || (code >= 97 && code <= 122);
}

export function isItch(head: Uint8Array): boolean {
  for (let at = 0; head[at] === 0 && isLetter(head[at + PREFIX] ?? 0); at += PREFIX + head[at + 1]!) {
    if (head[at + 1] === KNOWN[head[at + PREFIX]!]) return true;
  }
  return false;
}

function checkFrame(type: number, length: number): void {
  if (length === 0) throw new BadRow('This message has a length of 0, so the file is damaged.');
  if (!isLetter(type))
    throw new BadRow(`Its type is byte ${type}, which is no letter, so the file is damaged.`);
  if (READ[type] === 0) return;
  const name = String.fromCharCode(type);
  throw new BadRow(
    `A message of type ${name} has ${READ[type]} bytes in ITCH 5.0, but this one has ${length}.`,
  );
}

/** Calls `take` with each message of a type that we read, which starts at `at` in `view`. */
export async function eachMessage(
  { file, chunks }: Content,
  reading: Reading,
  take: (view: DataView, at: number) => void,
): Promise<void> {
  let rest: Uint8Array = new Uint8Array(0);
  let passed = 0;
  let at = 0;
  const place = (): string =>
    `message ${(reading.rows + 1).toLocaleString('en-US')} at byte ${(passed + at).toLocaleString('en-US')}`;
  const takeWhole = (bytes: Uint8Array): void => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    while (at + PREFIX < bytes.length) {
      const length = view.getUint16(at);
      const type = bytes[at + PREFIX]!;
      const wanted = length > 0 && READ[type] === length;
      if (!wanted) checkFrame(type, length);
      if (at + PREFIX + length > bytes.length) return;
      if (wanted) take(view, at + PREFIX);
      at += PREFIX + length;
      reading.rows++;
    }
  };

  for await (const chunk of chunks) {
    const bytes = joined(rest, chunk);
    try {
      takeWhole(bytes);
    } catch (error) {
      throw error instanceof BadRow ? new DataError(file, place(), error.message) : error;
    }
    rest = bytes.subarray(at);
    passed += at;
    at = 0;
  }
  // A length of 0 may mark the end of the day.
  if (rest.length === 0 || (rest.length === PREFIX && rest[0] === 0 && rest[1] === 0)) return;
  const held =
    rest.length < PREFIX ? '' : `, after ${rest.length - PREFIX} of its ${rest[0]! * 256 + rest[1]!} bytes`;
  throw new DataError(file, place(), `The file is cut short in this message${held}.`, true);
}
