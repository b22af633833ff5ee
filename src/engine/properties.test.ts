import { describe, expect, it } from 'vitest';
import { EDITIONS } from './commands.ts';
import { Engine } from './engine.ts';
import { beyond, better, opposite, SIDES } from './side.ts';
import { randomCommands } from './testing/random-commands.ts';

const SEEDS = Array.from({ length: 250 }, (_, index) => index + 1);
const COMMANDS = 80;

/** Plays every seed. `watch` gets each run's engine and gives the checks, which return how many cases they saw. */
function forEveryRun(watch) {
  let seen = 0;
  for (const seed of SEEDS) {
    const engine = new Engine({ seed, edition: EDITIONS[Math.min(seed % 6, 3)] });
    const must = (holds, what) => {
      if (!holds) throw new Error(`Seed ${seed}: ${JSON.stringify(what)}`);
      seen++;
    };
    const { onEvent, onSettled } = watch(engine, must);
    for (const command of randomCommands(seed, COMMANDS)) {
      const events = engine.apply(command);
      for (const event of events) onEvent?.(event);
      onSettled?.(command, events);
    }
  }
  return seen;
}

describe('on seeded random commands', () => {
  it('conserves shares', () => {
    const seen = forEveryRun((engine, must) => {
      const open = new Map();
      const spend = (name, size) => open.set(name, open.get(name) - size);
      return {
        onEvent(event) {
          if (event.kind === 'accepted') open.set(event.order, event.spec.size);
          if (event.kind === 'modified') open.set(event.order, event.size);
          if (event.kind === 'cancelled') spend(event.order, event.size);
          if (event.kind !== 'trade') return;
          must(event.size > 0, event);
          spend(event.taker, event.size);
          if (event.how !== 'routed') spend(event.maker, event.size);
        },
        onSettled() {
          for (const [name, shares] of open) {
            const order = engine.order(name);
            must(shares === (order ? order.onBook + order.offBook + order.inFlight : 0), {
              name,
              shares,
              order,
            });
            if (!order) open.delete(name);
            else must(order.offBook === 0 || order.held || order.inFlight > 0, order);
          }
        },
      };
    });
    expect(seen).toBeGreaterThan(50_000);
  });

  it('trades nothing beyond its limit, range or collar', () => {
    const seen = forEveryRun((_, must) => {
      const orders = new Map();
      const iocPrices = new Map();
      return {
        onEvent(event) {
          if (event.kind === 'accepted') orders.set(event.order, { ...event.spec, collar: event.collar });
          if (event.kind === 'modified') orders.get(event.order).limit = event.limit ?? undefined;
          if (event.kind === 'collar-set') orders.get(event.order).collar = event.collar;
          if ('rangeEnd' in event) orders.get(event.order).rangeEnd = event.rangeEnd;
          if (event.kind === 'ioc-generated') iocPrices.set(event.ioc, event.price);
          if (event.kind !== 'trade') return;
          for (const name of event.how === 'routed' ? [event.taker] : [event.taker, event.maker]) {
            const { side, limit, discretion, peg, collar, rangeEnd } = orders.get(name);
            const within = (bound) => !beyond(side, event.price, bound ?? event.price);
            const byRange =
              name === event.taker && discretion && (discretion.end ?? discretion.cap ?? event.price);
            must(within(limit === undefined ? null : better(side, limit, byRange || null)), event);
            if (name === event.taker && event.ioc !== null) must(within(iocPrices.get(event.ioc)), event);
            else if (!within(limit)) must(rangeEnd !== null && within(rangeEnd), event);
            if (peg || (discretion?.kind === 'pegged' && !within(limit))) must(within(collar), event);
          }
        },
      };
    });
    expect(seen).toBeGreaterThan(5_000);
  });

  it('lets no taker but an ISO trade here through the away quote', () => {
    const seen = forEveryRun((_, must) => {
      const quotes = new Map();
      const isos = new Set();
      return {
        onEvent(event) {
          if (event.kind === 'quote') quotes.set(event.quote.venue, event.quote);
          if (event.kind === 'accepted' && event.spec.iso) isos.add(event.order);
          if (event.kind !== 'trade' || event.how === 'routed' || isos.has(event.taker)) return;
          for (const { [opposite(event.takerSide)]: away } of quotes.values()) {
            if (away) must(!beyond(event.takerSide, event.price, away.price), event);
          }
        },
      };
    });
    expect(seen).toBeGreaterThan(2_000);
  });

  it("never locks or crosses this book's shown prices", () => {
    const seen = forEveryRun((engine, must) => ({
      onSettled(command) {
        const orders = engine.openOrders().map((name) => engine.order(name));
        const [bid, offer] = SIDES.map((side) =>
          orders
            .filter((order) => order.side === side)
            .reduce((best, { shown }) => better(side, best, shown), null),
        );
        if (bid !== null && offer !== null) must(bid < offer, command);
      },
    }));
    expect(seen).toBeGreaterThan(5_000);
  });

  it('gives the same events for the same log, even from a copy made at every step', () => {
    const seen = forEveryRun((engine, must) => {
      let copy = engine.clone();
      return {
        onSettled(command, events) {
          must(JSON.stringify(copy.apply(command)) === JSON.stringify(events), command);
          copy = copy.clone();
        },
      };
    });
    expect(seen).toBe(SEEDS.length * COMMANDS);
  });

  it('has a lasting reason for every open order that has not traded', () => {
    const seen = forEveryRun((engine, must) => ({
      onSettled() {
        for (const name of engine.openOrders()) {
          const kinds = engine.whyNot(name).map(({ kind }) => kind);
          must(kinds.length > 0 && !kinds.includes('entering') && !kinds.includes('about-to-take'), {
            name,
            kinds,
          });
        }
      },
    }));
    expect(seen).toBeGreaterThan(50_000);
  });
});
