import assert from 'node:assert/strict';
import type { Command } from '../../src/engine/commands.ts';
import { SIDES } from '../../src/engine/side.ts';
import { bystanders } from './bystanders.ts';
import { engineAfter, play, quoteAt } from './contestants.ts';
import { count, medians, micros, row } from './timing.ts';

const TICKS = 10;

/** Times `moves` moves of the away quote, which `moving` pegs follow while `still` other orders do not. */
async function quoteMove(moving: number, still: number, moves: number): Promise<void> {
  const pegs = Array.from({ length: moving }, (_, index): Command => ({
    kind: 'order',
    spec: {
      name: `P${index}`,
      side: SIDES[index % 2]!,
      size: 100,
      type: 'price-to-comply',
      peg: { to: 'primary' },
    },
  }));
  const engine = engineAfter([quoteAt(TICKS), ...bystanders(still, TICKS, 'special'), ...pegs]);
  const outAndBack = [quoteAt(TICKS + 1), quoteAt(TICKS)];
  for (const quote of outAndBack) {
    const posted = engine.apply(quote).filter((event) => event.kind === 'posted');
    assert.equal(posted.length, moving, 'The wrong number of orders moved.');
  }

  const quotes = Array.from({ length: moves }, (_, index) => outAndBack[index % 2]!);
  play(engine, quotes);
  const { time } = await medians({ time: () => () => play(engine, quotes) });
  const each = moving > 0 ? `${micros(time / moves / moving)} for each that moves` : '';
  row(`${count(moving)} move, ${count(still)} stay`, micros(time / moves), each);
}

export async function quoteMoves(): Promise<void> {
  for (const still of [1_000, 100_000]) {
    await quoteMove(0, still, 20_000);
    await quoteMove(100, still, 100);
  }
  await quoteMove(1_000, 1_000, 10);
  await quoteMove(10_000, 1_000, 2);
}
