import type { Command, OrderSpec, QuoteSide } from '../commands.ts';
import { CENT, DOLLAR, type Price } from '../price.ts';
import { Random } from '../random.ts';
import type { Side } from '../side.ts';

// Some rules need several rare things at once. A theme rewrites a run's orders so that those things meet.

type Terms = Omit<OrderSpec, 'name' | 'side' | 'size'>;
/** A price so many cents beyond $10.00, from the order's side. */
type At = (cents: number) => Price;

interface Theme {
  /** Away quotes lie one of these many cents behind $10.00. */
  readonly spreads: readonly number[];
  readonly terms: (random: Random, at: At, size: number) => Terms;
}

const locks: Theme = {
  spreads: [2, 2, 2, 2, 2, 2, 0],
  terms: (random, at, size) => {
    const limit = at(random.pick([0, 0, 0, 1]));
    const tradeNow = random.chance(0.6);
    const minimum = { size: Math.min(size, random.pick([200, 300, 500])), each: random.chance(0.2) };
    return random.pick<Terms>([
      { type: 'non-displayed', limit, tradeNow, minimum },
      { type: 'non-displayed', limit, tradeNow, minimum },
      { type: 'non-displayed', limit, tradeNow, protocol: random.pick(['rash', 'ouch']) },
      { type: 'non-displayed', peg: { to: 'midpoint' }, tradeNow },
      { type: 'midpoint-post-only', limit, tradeNow: random.chance(0.2) },
      { type: 'post-only', limit },
    ]);
  },
};

const crowds: Theme = {
  spreads: [1, 2, 3, 5, 6, 6],
  terms: (random, at) => {
    if (random.chance(0.3))
      return { type: random.pick(['non-displayed', 'price-to-comply']), limit: at(-random.below(3)) };
    const end = at(random.below(4));
    return {
      type: 'price-to-comply',
      limit: at(-3 - random.below(2)),
      discretion: random.chance(0.6)
        ? { kind: 'fixed', end }
        : { kind: 'pegged', peg: { to: 'market' }, cap: end },
      ...(random.chance(0.5) && { route: random.pick(['reactive', 'reactive', 'passive'] as const) }),
      ...(random.chance(0.3) && { show: 100 }),
    };
  },
};

const chases: Theme = {
  spreads: [1, 3, 5, 8, 70],
  terms: (random) => {
    const amount = (random.pick([1, 2, 3]) * CENT) as Price;
    return random.pick<Terms>([
      { type: 'price-to-comply', peg: { to: 'market', offset: { direction: 'passive', amount } } },
      { type: 'price-to-display', peg: { to: 'primary', offset: { direction: 'aggressive', amount } } },
      { type: 'price-to-comply', peg: { to: 'primary' } },
      { type: 'non-displayed', peg: { to: 'midpoint' } },
    ]);
  },
};

/** SEQ-2: with no away bid to stop them, two displayed market pegs chase each other down, far from the collar. */
function runaway(): Command[] {
  const peg = (name: string, side: Side, amount: Price): Command => ({
    kind: 'order',
    spec: {
      name,
      side,
      size: 100,
      type: 'price-to-comply',
      peg: { to: 'market', offset: { direction: 'passive', amount } },
    },
  });
  return [
    {
      kind: 'quote',
      quote: { venue: 'AWAY', buy: null, sell: { price: (1000 * DOLLAR) as Price, size: 100, hidden: 0 } },
    },
    peg('R1', 'buy', (2 * CENT) as Price),
    peg('R2', 'sell', CENT),
  ];
}

function at(side: Side): At {
  return (cents) => (10 * DOLLAR + (side === 'buy' ? cents : -cents) * CENT) as Price;
}

/** Two runs in three are left as they are. */
export function themed(seed: number, commands: readonly Command[]): readonly Command[] {
  const random = new Random(seed);
  if (seed % 97 === 0) return [...runaway(), ...commands].slice(0, commands.length);
  if (seed % 3 !== 0) return commands;
  const { spreads, terms } = random.pick([locks, locks, locks, crowds, crowds, chases]);
  const near = (side: Side, it: QuoteSide | null): QuoteSide | null =>
    it && { ...it, price: at(side)(-random.pick(spreads)) };
  return commands.map((command) => {
    if (command.kind === 'quote') {
      const { venue, buy, sell } = command.quote;
      return { kind: 'quote', quote: { venue, buy: near('buy', buy), sell: near('sell', sell) } };
    }
    if (command.kind === 'modify' && command.price !== undefined)
      return { ...command, price: at('buy')(random.below(3) - 1) };
    if (command.kind !== 'order') return command;
    const { name, side, size } = command.spec;
    return { kind: 'order', spec: { name, side, size, ...terms(random, at(side), size) } };
  });
}
