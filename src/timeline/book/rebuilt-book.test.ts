import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS, EDITIONS, type OrderSpec } from '../../engine/commands.ts';
import { Engine } from '../../engine/engine.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { price } from '../../engine/price.ts';
import { filed } from '../../engine/rules.ts';
import { SIDES } from '../../engine/side.ts';
import { randomCommands } from '../../engine/testing/random-commands.ts';
import { groupBeats } from '../beats.ts';
import { opened } from '../testing/timelines.ts';
import { viewOf } from './order-record.ts';
import { RebuiltBook } from './rebuilt-book.ts';
import { WHOLE_UP_TO, wholeView } from './view.ts';

function ordersIn(book: RebuiltBook) {
  return [...book.open.values()].map(viewOf).map((order) => ({
    name: order.name,
    side: order.spec.side,
    onBook: order.onBook,
    offBook: order.offBook,
    inFlight: order.inFlight,
    held: order.hold !== null,
    ranked: order.onBook > 0 ? order.ranked : null,
    shown: order.onBook > 0 ? order.shown : null,
    ...(order.onBook > 0 && { price: order.price, rangeEnd: order.rangeEnd }),
  }));
}

function ordersOf(engine: Engine) {
  return engine.openOrders().map((name) => {
    const { price, rangeEnd, ...order } = engine.order(name)!;
    return order.onBook > 0 ? { ...order, price, rangeEnd } : order;
  });
}

describe('the book rebuilt from events', { timeout: 60_000 }, () => {
  it.each(Array.from({ length: 12 }, (_, index) => index + 1))("equals the engine's, seed %i", (seed) => {
    const settings = { ...DEFAULT_SETTINGS, edition: EDITIONS[seed % EDITIONS.length]! };
    const engine = new Engine(settings);
    let book = new RebuiltBook(settings);
    for (const [index, command] of randomCommands(seed, 200).entries()) {
      const events = engine.apply(command);
      expect(groupBeats(events).flatMap((beat) => beat.events)).toEqual(events);
      for (const event of events) book.apply(event, index);
      if (index % 50 === 0) book = book.clone();

      const { levels, nbbo } = wholeView(book);
      expect(ordersIn(book)).toEqual(ordersOf(engine));
      expect(nbbo).toEqual(engine.nbbo());
      for (const side of SIDES) {
        expect(levels[side].map((level) => level.parts.map((part) => part.order))).toEqual(
          levels[side].map((level) => engine.queue(side, level.price)),
        );
      }
    }
  });

  it.each(SIDES)('follows the reserve and routed shares of a %s order', (side) => {
    const at = price('11.00');
    const about = { ...filed('RES-1'), order: 'A' };
    const spec: OrderSpec = { name: 'A', side, size: 500, type: 'price-to-comply', limit: at, show: 100 };
    const book = new RebuiltBook(DEFAULT_SETTINGS);
    const partsAfter = (...events: EngineEvent[]) => {
      for (const event of events) book.apply(event, 1);
      return book.queues[side]
        .queue(at)
        .map((part) => `${part.size}${part.reserve ? ' reserve' : ''} #${part.timestamp}`);
    };
    const prices = { price: at, rangeEnd: null };

    expect(
      partsAfter(
        {
          ...about,
          ...prices,
          kind: 'accepted',
          spec,
          displayed: true,
          ioc: false,
          tradeNow: false,
          collar: null,
        },
        {
          ...about,
          ...prices,
          kind: 'posted',
          cause: 'arrival',
          size: 500,
          reserve: 400,
          ranked: at,
          shown: at,
          timestamp: 1,
          keptBack: null,
        },
        { ...about, kind: 'refreshed', size: 100, timestamp: 2 },
      ),
    ).toEqual(['100 #1', '100 #2', '300 reserve #1']);
    expect(
      partsAfter(
        {
          ...about,
          kind: 'ioc-generated',
          ioc: 1,
          size: 350,
          price: at,
          from: 'book',
          venue: 'ARCA',
          iso: false,
          due: 0,
          targets: [],
          together: 1,
          place: 1,
        },
        {
          ...filed('ROUTE-3'),
          kind: 'trade',
          size: 300,
          price: at,
          takerSide: side,
          taker: 'A',
          maker: 'ARCA',
          how: 'routed',
          ioc: 1,
          makerTimestamp: 0,
          makerReserve: false,
        },
      ),
    ).toEqual(['100 #1', '50 #2']);
    expect(wholeView(book)).toMatchObject({
      iocs: [{ size: 50, venue: 'ARCA' }],
      orders: { A: { onBook: 150, inFlight: 50, filled: 300 } },
    });
  });

  it('cuts a big book to the head of its queues, and still counts all of it', () => {
    const count = WHOLE_UP_TO + 1;
    const { book } = opened('buy 100 @ 11.00\n'.repeat(count)).snapshot();
    expect(book.levels.buy).toMatchObject([
      { count, size: count * 100, parts: { length: 12, 0: { order: 'Buy1' } } },
    ]);
    expect(Object.keys(book.orders)).toHaveLength(13);
    expect(book.orders[`Buy${count}`]?.status).toBe('resting');
  });
});
