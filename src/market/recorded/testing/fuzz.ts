import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { Engine } from '../../../engine/engine.ts';
import { Random } from '../../../engine/random.ts';
import {
  LONGEST_MESSAGE,
  tally,
  withBytesChanged,
  withWordsChanged,
} from '../../../scenario/testing/mutate.ts';
import type { Sample } from '../samples.ts';
import { DataError } from '../source.ts';
import { read } from './files.ts';

/** Each way of saving a table has code of its own to reach. */
const SAVED_AS: readonly ((text: string) => string)[] = [
  (text) => text,
  (text) => `A title\r\n\r\n${text.replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n')}`,
  (text) => text.replace(/[^,\n]+/g, '"$&"'),
];

function mutated(random: Random, original: Uint8Array, isText: boolean): Uint8Array {
  if (random.chance(0.1)) return withBytesChanged(random, gzipSync(original));
  if (!isText) return withBytesChanged(random, original);
  const text = random.pick(SAVED_AS)(Buffer.from(original).toString());
  if (random.chance(0.5)) return Buffer.from(withWordsChanged(random, text, text));
  return withBytesChanged(random, Buffer.from(text, random.chance(0.1) ? 'utf16le' : 'utf8'));
}

/** Reads damaged copies of a sample's start. Throws unless each gives a short error, or commands that the engine takes. */
export function fuzz(sample: Sample, seed: number, runs: number) {
  const random = Random.seeded(seed);
  const isText = sample.format !== 'itch';
  const starts: Uint8Array[] = sample
    .files()
    .map(({ bytes }) =>
      isText ? Buffer.from(Buffer.from(bytes).toString().split('\n', 30).join('\n')) : bytes.slice(0, 1500),
    );
  return tally(sample.title, seed, runs, async () => {
    const target = random.below(starts.length);
    const files = starts.with(target, mutated(random, starts[target], isText));
    try {
      const { commands, times } = await read(files, { symbol: sample.name.symbol, partial: true });
      assert(times.every((time, index) => Number.isSafeInteger(time) && time >= (times[index - 1] ?? 0)));
      const engine = new Engine();
      for (const command of commands) engine.apply(command);
      return true;
    } catch (error) {
      if (!(error instanceof DataError) || error.message.length > LONGEST_MESSAGE) throw error;
      return false;
    }
  });
}
