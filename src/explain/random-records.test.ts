import { expect, it } from 'vitest';
import { DEFAULT_SETTINGS, EDITIONS, type OrderSpec } from '../engine/commands.ts';
import { RULE_IDS } from '../engine/rules.ts';
import { advance, SIDES } from '../engine/side.ts';
import { RandomRecord } from '../engine/testing/random-record.ts';
import { onBookOf } from '../timeline/book/order-record.ts';
import { Story } from './testing/story.ts';

/** Each open order's size and queue, by the engine and by the events alone. */
function books({ engine, book }: Story): [unknown, unknown] {
  return [
    engine.openOrders().map((name) => {
      const { side, onBook, ranked } = engine.order(name)!;
      return [name, onBook, ranked === null ? [] : engine.queue(side, ranked)];
    }),
    [...book.open.values()].map((order) => {
      const size = onBookOf(order);
      const queue = size === 0 ? [] : book.queues[order.spec.side].queue(order.ranked!);
      return [order.name, size, queue.map((part) => part.order)];
    }),
  ];
}

function usersOrder(record: RandomRecord, name: string): OrderSpec {
  const [side, limit] = [record.random.pick(SIDES), record.price()];
  const terms = record.random.pick<Partial<OrderSpec>>([
    { limit },
    { limit, show: 100 },
    { limit, type: 'non-displayed', tradeNow: true, minimum: { size: 200, each: false } },
    { limit, type: 'post-only' },
    { limit, discretion: { kind: 'fixed', end: advance(side, limit, 2_000) } },
    { peg: { to: 'primary' } },
    { peg: { to: 'midpoint' } },
    { peg: { to: 'market' } },
  ]);
  return { name, side, size: 300, type: 'price-to-comply', ...terms };
}

it('with no order of the user, the book and the tape are those of the record', () => {
  for (let seed = 1; seed <= 15; seed++) {
    const [record, story] = [new RandomRecord(seed), new Story()];
    for (let row = 0; row < 100; row++) {
      const command = record.next();
      const own = 'order' in command ? story.engine.order(command.order)?.price : null;
      const tape = story
        .run(command)
        .latest.flatMap(({ events }) => events)
        .flatMap((event) =>
          event.kind === 'trade' || event.kind === 'print' ? [[event.size, event.price]] : [],
        );
      expect(tape).toEqual('taker' in command ? [[command.size, command.price ?? own]] : []);
      expect(story.latest).toHaveLength(1);

      const rows = [...record.book];
      const recorded = rows.map(([name, { side, price, size }]) => [
        name,
        size,
        rows.filter(([, other]) => other.side === side && other.price === price).map(([other]) => other),
      ]);
      expect(JSON.stringify(books(story))).toBe(JSON.stringify([recorded, recorded]));
    }
  }
}, 60_000);

it("with the user's orders, events rebuild the book, no recorded order outgrows its row, and all is told", () => {
  const cited = new Set<string>();
  for (let seed = 1; seed <= 24; seed++) {
    const record = new RandomRecord(seed);
    const story = new Story({ ...DEFAULT_SETTINGS, edition: EDITIONS[seed % EDITIONS.length]! });
    story.run({ kind: 'set', setting: 'latency', duration: seed % 3 === 0 ? 2 : 0 });
    for (let row = 0; row < 70; row++) {
      if (row % 5 === 4) story.run({ kind: 'order', spec: usersOrder(record, `A${row}`) });
      const copy = story.engine.clone();
      const command = record.next();
      const events = story.run(command).latest.flatMap((beat) => beat.events);
      expect(JSON.stringify(copy.apply(command))).toBe(JSON.stringify(events));
      story.run({ kind: 'wait', duration: 1 });
      const [held, rebuilt] = books(story);
      expect(JSON.stringify(rebuilt)).toBe(JSON.stringify(held));
      const outgrown = story.engine
        .openOrders()
        .filter(
          (name) =>
            name.includes('-') && story.engine.order(name)!.onBook > (record.book.get(name)?.size ?? 0),
        );
      expect(outgrown).toEqual([]);
      expect(story.engine.openOrders().filter((name) => name.startsWith('T-'))).toEqual([]);
    }
    const answers = story.engine.openOrders().flatMap((name) => story.why(name));
    for (const { sentence, rule } of [...story.beats, ...answers]) {
      expect(sentence).toMatch(/^[A-Z].*\.$/);
      expect(sentence).not.toMatch(/undefined|null|NaN|T-\d/);
      cited.add(rule);
    }
  }
  expect([...cited]).toEqual(expect.arrayContaining(RULE_IDS.filter((id) => id.startsWith('REC-'))));
}, 60_000);
