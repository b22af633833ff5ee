import assert from 'node:assert/strict';
import { glassbook, nodejsOrderBook } from './contestants.ts';
import { makeStream, type Shape } from './stream.ts';
import { count, medians, micros, row } from './timing.ts';

/** Returns how many times faster than nodejs-order-book the engine is. */
export async function contest(shape: Shape): Promise<number> {
  const stream = makeStream(shape);
  const ours = glassbook(stream, shape.ticks);
  const theirs = nodejsOrderBook(stream);

  // The check also warms both up.
  const [our, their] = [ours(), theirs()];
  const volume = our.play();
  assert.equal(volume, their.play(), 'The traded volumes differ.');
  assert.deepEqual(our.book(), their.book(), 'The final books differ.');

  const times = await medians({ ours: () => ours().play, theirs: () => theirs().play });
  const ratio = times.theirs / times.ours;
  console.log(
    `\n${count(shape.commands)} commands, ${count(stream.fewest)} to ${count(stream.most)} resting`,
  );
  row('same final book and traded volume', count(volume), 'shares');
  row('nodejs-order-book, a command', micros(times.theirs / shape.commands));
  row('Glassbook, a command', micros(times.ours / shape.commands), `${ratio.toFixed(1)}× as fast`);
  return ratio;
}
