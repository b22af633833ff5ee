import { HOUR, MILLISECOND, SECOND } from '../clock.ts';
import type { Command, OrderSpec, PegSpec, QuoteSide } from '../commands.ts';
import { price, tickAhead, tickBehind, type Price } from '../price.ts';
import { Random } from '../random.ts';
import { opposite, SIDES, type Side } from '../side.ts';

// Few prices and small books, so that orders keep meeting. The centres cover both ticks and both ends of MKT-1.
const CENTRES = ['10.00', '10.00', '10.00', '10.00', '2.00', '1.01', '0.9990', '0.0004', '199999.96'].map(
  price,
);
const SIZES = [50, 100, 100, 100, 200, 200, 300, 500];

type Draft = { -readonly [Key in keyof OrderSpec]: OrderSpec[Key] };

/** Seeded commands that use every type and attribute. Orders are named O1, O2… */
export function randomCommands(seed: number, count: number): Command[] {
  const random = Random.seeded(seed);
  const home = random.pick(CENTRES);
  let centre = home;
  let orders = 0;
  // Each seed leans on some attributes, so that rare combinations meet too.
  const taste = () => random.pick([0.03, 0.15, 0.45]);
  const likes = {
    peg: taste(),
    range: taste(),
    minimum: taste(),
    tradeNow: taste(),
    postOnly: taste() / 2,
    route: taste(),
    reserve: taste() / 2,
  };

  function ticks(side: Side, from: Price, steps: number): Price {
    let value = from;
    for (let step = 0; step < Math.abs(steps); step++)
      value = (steps > 0 ? tickAhead : tickBehind)(side, value);
    return Math.min(Math.max(value, price('0.0001')), price('199999.99')) as Price;
  }

  function peg(): PegSpec {
    const to = random.pick(['primary', 'primary', 'market', 'midpoint', 'midpoint'] as const);
    if (!random.chance(to === 'midpoint' ? 0.02 : 0.5)) return { to };
    const amounts =
      home < price('1') ? ['0.0001', '0.0003', '0.00015'] : ['0.01', '0.02', '0.015', '0', '0.60'];
    return {
      to,
      offset: { direction: random.pick(['passive', 'aggressive']), amount: price(random.pick(amounts)) },
    };
  }

  function order(): OrderSpec {
    const side = random.pick(SIDES);
    const limit = ticks(side, centre, random.below(7) - 4);
    const type = random.pick([
      'price-to-comply',
      'price-to-comply',
      'price-to-display',
      'non-displayed',
      'non-displayed',
    ] as const);
    const spec: Draft = { name: `O${++orders}`, side, size: random.pick(SIZES), type, limit };
    if (random.chance(likes.postOnly)) spec.type = random.pick(['post-only', 'midpoint-post-only']);
    // Forbidden pairs are rejected, so they are kept rare.
    const wants = (liking: number) => random.chance(spec.type.endsWith('post-only') ? 0.03 : liking);
    if (wants(likes.peg)) {
      spec.peg = peg();
      if (random.chance(0.5)) delete spec.limit;
    }
    if (wants(likes.range)) {
      const end = ticks(side, limit, 1 + random.below(5));
      if (random.chance(0.65)) spec.discretion = { kind: 'fixed', end };
      else spec.discretion = { kind: 'pegged', peg: peg(), ...(random.chance(0.5) && { cap: end }) };
    }
    if (wants(spec.type === 'non-displayed' ? likes.minimum : 0.03)) {
      spec.minimum = {
        size: Math.min(spec.size, random.pick([100, 150, 200, 300])),
        each: random.chance(0.3),
      };
    }
    if (wants(likes.tradeNow)) spec.tradeNow = true;
    if (wants(spec.minimum ? 0.03 : likes.route))
      spec.route = random.pick(['passive', 'reactive', 'reactive', 'direct']);
    if (wants(spec.type === 'non-displayed' ? 0.01 : likes.reserve))
      spec.show = random.pick([50, 100, 100, 200]);
    if (random.chance(0.1)) spec.ioc = true;
    if (random.chance(0.02)) spec.iso = true;
    if (random.chance(spec.discretion ? 0.02 : 0.15))
      spec.protocol = random.pick(['ouch', 'ouch', 'flite', 'fix']);
    if (spec.protocol && random.chance(0.4)) spec.port = { name: `${spec.protocol}_now`, tradeNow: true };
    if (random.chance(0.01)) spec.size = random.pick([0, 1_000_000]);
    if (random.chance(0.005)) spec.limit = (limit + 1) as Price;
    return spec;
  }

  function quoteSide(side: Side): QuoteSide | null {
    if (random.chance(0.08)) return null;
    const behind = random.pick([-1, 0, 1, 1, 2, 2, 3, 3, 4, 5]);
    return {
      price: ticks(opposite(side), centre, behind),
      size: random.pick([100, 100, 200]),
      hidden: random.pick([0, 0, 200]),
    };
  }

  function quote(): Command {
    if (random.chance(0.3)) centre = ticks(random.pick(SIDES), centre, 1);
    // A jump past the collar, and back.
    if (random.chance(0.04)) centre = centre === home ? ticks(random.pick(SIDES), home, 60) : home;
    const venue = random.pick(['AWAY', 'AWAY', 'AWAY', 'AWAY', 'ARCA', 'BATS']);
    return { kind: 'quote', quote: { venue, buy: quoteSide('buy'), sell: quoteSide('sell') } };
  }

  function command(): Command {
    const roll = orders === 0 ? 0 : random.below(100);
    const recent = `O${orders - random.below(Math.min(orders, 10))}`;
    if (roll < 52) return { kind: 'order', spec: order() };
    if (roll < 69) return quote();
    if (roll < 79) return { kind: 'cancel', order: recent };
    if (roll < 83) return { kind: 'modify', order: recent, size: random.pick([0, ...SIZES]) };
    if (roll < 86) return { kind: 'modify', order: recent, price: ticks('buy', centre, random.below(7) - 3) };
    if (roll < 88) return { kind: 'trade-now', order: recent };
    if (roll < 90) return { kind: 'set', setting: 'latency', duration: random.pick([0, 1, 2]) * MILLISECOND };
    if (roll < 91)
      return { kind: 'set', setting: 'hold', duration: random.pick([0, 2 * MILLISECOND, SECOND]) };
    if (random.chance(0.02)) return { kind: 'wait', duration: random.pick([6, 18, 24]) * HOUR };
    return { kind: 'wait', duration: random.pick([1, 1, 1, 2, 2, 500, 1000]) * MILLISECOND };
  }

  return Array.from({ length: count }, (_, index) => (index === 0 ? quote() : command()));
}
