import assert from 'node:assert/strict';
import type { Command, OrderSpec } from '../../src/engine/commands.ts';
import type { Engine } from '../../src/engine/engine.ts';
import type { Price } from '../../src/engine/price.ts';
import { SIDES } from '../../src/engine/side.ts';
import { engineAfter, play, quoteAt } from './contestants.ts';
import { centsAt, commandOf, makeStream, priceOf, type Shape } from './stream.ts';
import { count, medians, micros, row, RUNS, type Trial } from './timing.ts';

/** Each is held still by its limit or its cap, whatever the best prices do. */
const KINDS: readonly ((end: Price) => Partial<OrderSpec>)[] = [
  () => ({ peg: { to: 'primary' } }),
  () => ({ peg: { to: 'market' } }),
  () => ({ peg: { to: 'midpoint' } }),
  (end) => ({ discretion: { kind: 'fixed', end } }),
  (cap) => ({ discretion: { kind: 'pegged', peg: { to: 'primary' }, cap } }),
];

/** Orders that rest more than `ticks` from the middle: pegged and discretionary ones, or plain ones in their places. */
export function bystanders(orders: number, ticks: number, kind: 'special' | 'plain'): Command[] {
  return Array.from({ length: orders }, (_, index) => {
    const side = SIDES[index % 2]!;
    const depth = ticks + 5 + (index % 47);
    const limit = priceOf(centsAt(side, depth));
    const attribute = kind === 'special' && KINDS[index % KINDS.length]!(priceOf(centsAt(side, depth - 2)));
    return {
      kind: 'order',
      spec: { name: `B${index}`, side, size: 100, type: 'price-to-comply', limit, ...attribute },
    };
  });
}

/** What the flow costs when a tenth of the book is pegged or discretionary, against when that tenth is plain. */
export async function undisturbed({ resting, ticks, commands }: Shape): Promise<void> {
  const tenth = resting / 10;
  // Each run plays the next stretch of one flow, which saves filling the books again. The first is the check.
  const stream = makeStream({ resting: resting - tenth, ticks, commands: commands * (RUNS + 1) });
  const flow = stream.flow.map(commandOf);
  const opening = [quoteAt(ticks + 1), ...stream.opening.map(commandOf)];
  const plain = engineAfter([...opening, ...bystanders(tenth, ticks, 'plain')]);
  const special = engineAfter([...opening, ...bystanders(tenth, ticks, 'special')]);

  assert.equal(special.openOrders().length, resting, 'Some orders did not rest.');
  for (const command of flow.slice(0, commands)) {
    assert.equal(special.apply(command).length, plain.apply(command).length, 'The flow disturbed an order.');
  }

  const stretchOn =
    (engine: Engine): Trial =>
    (run) => {
      const stretch = flow.slice((run + 1) * commands, (run + 2) * commands);
      return () => play(engine, stretch);
    };
  const times = await medians({ plain: stretchOn(plain), special: stretchOn(special) });
  const cost = `${(times.special / times.plain).toFixed(2)}× the cost with none`;
  row(`${count(tenth)} of ${count(resting)} resting, a command`, micros(times.special / commands), cost);
}
