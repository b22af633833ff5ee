import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { Engine } from '../../../engine/engine.ts';
import { Random } from '../../../engine/random.ts';
import type { Sample } from '../samples.ts';
import { DataError } from '../source.ts';
import { read } from './files.ts';

const TELLING_BYTES = [...Buffer.from('019,;.-"\n\r:e')];

function mutated(random: Random, original: Uint8Array) {
  const bytes = [...(random.chance(0.1) ? gzipSync(original) : original)];
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const byte = random.chance(0.5) ? random.below(256) : random.pick(TELLING_BYTES);
    bytes.splice(
      random.below(bytes.length),
      random.pick([0, 1, 1, 20]),
      ...(random.chance(0.7) ? [byte] : []),
    );
  }
  return Uint8Array.from(bytes);
}

/** Reads damaged copies of a sample's start. Throws unless each gives a short error, or commands that the engine takes. */
export async function fuzz(sample: Sample, seed: number, runs: number) {
  const random = Random.seeded(seed);
  const starts: Uint8Array[] = sample
    .files()
    .map(({ bytes }) =>
      sample.format === 'itch'
        ? bytes.slice(0, 1500)
        : Buffer.from(Buffer.from(bytes).toString().split('\n', 30).join('\n')),
    );
  const outcomes = { accepted: 0, refused: 0 };
  for (let run = 0; run < runs; run++) {
    const target = random.below(starts.length);
    const files = starts.with(target, mutated(random, starts[target]));
    try {
      const { commands, times } = await read(files, { symbol: sample.name.symbol, partial: true });
      assert(times.every((time, index) => Number.isSafeInteger(time) && time >= (times[index - 1] ?? 0)));
      const engine = new Engine();
      for (const command of commands) engine.apply(command);
      outcomes.accepted++;
    } catch (error) {
      if (!(error instanceof DataError) || error.message.length > 300)
        throw new Error(`${sample.title}, seed ${seed}, run ${run}`, { cause: error });
      outcomes.refused++;
    }
  }
  return outcomes;
}
