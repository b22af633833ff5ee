import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Engine } from '../../engine/engine.ts';
import { price } from '../../engine/price.ts';
import { readRecording } from './read.ts';
import { sourceOf } from './source.ts';

const FILE = new URL('../../../../shared/data/AAPL_2020-01-30.itch', import.meta.url);

// A replay never consults our priority, so a real exchange's executions are an outside test of it.
it.skipIf(!existsSync(FILE))(
  'every execution of a real ITCH file hits the head of our best queue (needs ../shared/data)',
  async () => {
    const { recording } = await readRecording([sourceOf('AAPL.itch', readFileSync(FILE))]);
    const engine = new Engine();
    const [executed, heads]: [string[], unknown[]] = [[], []];
    for (let index = 0; index < recording.length; index++) {
      const command = recording.commandAt(index);
      if (command.kind === 'recorded-execution') {
        const { side } = engine.order(command.order)!;
        executed.push(command.order);
        heads.push(engine.queue(side, engine.nbbo()[side]!)[0]);
      }
      engine.apply(command);
    }
    expect(executed).toHaveLength(849);
    expect(heads).toEqual(executed);
    expect(engine.openOrders()).toHaveLength(215);
    expect(engine.nbbo()).toEqual({ buy: price('320.14'), sell: price('320.30') });
  },
  30_000,
);
