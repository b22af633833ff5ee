import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { AwayQuote } from '../../engine/commands.ts';
import { isValidPrice, price } from '../../engine/price.ts';
import { SIDES } from '../../engine/side.ts';
import { printCommand } from '../../scenario/printing/print.ts';
import { conditionOf, type Market } from './market.ts';
import { NO_MEMORY, remember } from './memory.ts';
import {
  changesOf,
  cross,
  lock,
  normalise,
  pull,
  resize,
  restore,
  setPrice,
  step,
  type Move,
} from './moves.ts';

const orNone = (text: string) => (text === '-' ? null : price(text));

function quote(bid: string, offer: string, venue = 'AWAY'): AwayQuote {
  const side = (text: string) => (text === '-' ? null : { price: price(text), size: 100, hidden: 0 });
  return { venue, buy: side(bid), sell: side(offer) };
}

function market(quotes: AwayQuote[], bid = '-', offer = '-'): Market {
  return { quotes, shown: { buy: orNone(bid), sell: orNone(offer) } };
}

function lines(move: Move, from: Market) {
  return changesOf(move, from).map((next) => printCommand({ kind: 'quote', quote: next }));
}

function after(move: Move, from: Market): Market {
  const quotes = new Map([...from.quotes, ...changesOf(move, from)].map((each) => [each.venue, each]));
  return { ...from, quotes: [...quotes.values()] };
}

const usual = market([quote('10.98', '11.05')]);

describe('stepping', () => {
  it.each([
    ['10.98', '11.05', ['buy'], 1, 'quote 10.99 x 11.05'],
    ['10.98', '11.05', ['sell'], -1, 'quote 10.98 x 11.04'],
    ['0.9999', '1.00', SIDES, 1, 'quote 1.00 x 1.01'],
    ['1.00', '1.01', SIDES, -1, 'quote 0.9999 x 1.00'],
    ['-', '11.05', SIDES, 1, 'quote - x 11.06'],
  ] as const)('moves %s x %s on %j by %i', (bid, offer, sides, by, line) => {
    expect(lines(step('AWAY', sides, by), market([quote(bid, offer)]))).toEqual([line]);
  });

  it('moves neither side when one is at a bound', () => {
    expect(lines(step('AWAY', SIDES, -1), market([quote('0.0001', '0.0002')]))).toEqual([]);
    expect(lines(step('AWAY', SIDES, 1), market([quote('199999.98', '199999.99')]))).toEqual([]);
  });

  it('keeps the sizes', () => {
    const sized = after(resize('AWAY', 'sell', { size: 300, hidden: 400 }), usual);
    expect(lines(setPrice('AWAY', 'sell', price('11.02')), sized)).toEqual([
      'quote 10.98 x 11.02 size 100 x 300 hidden 0 x 400',
    ]);
  });

  it('records nothing for a move to the same price', () => {
    expect(lines(setPrice('AWAY', 'buy', price('10.98')), usual)).toEqual([]);
  });
});

describe('pulling and restoring', () => {
  it.each(SIDES)('puts the %s side back as it stood', (side) => {
    const pulled = after(pull('AWAY', [side]), usual);
    expect(pulled.quotes[0]?.[side]).toBeNull();
    const { lastSeen } = [usual, pulled].reduce(remember, NO_MEMORY);
    expect(after(restore('AWAY', [side], lastSeen), pulled)).toEqual(usual);
  });

  it('does not cross a market that has moved on since', () => {
    const back = restore('AWAY', SIDES, usual.quotes);
    expect(lines(back, market([quote('-', '10.90')]))).toEqual(['quote 10.85 x 10.90']);
    expect(lines(back, market([quote('11.10', '-')]))).toEqual(['quote 11.10 x 11.15']);
  });

  it('gives a first quote that fits the book', () => {
    const first = restore('AWAY', SIDES, []);
    expect(lines(first, market([]))).toEqual(['quote 11.00 x 11.05']);
    expect(lines(first, market([], '50.00'))).toEqual(['quote 50.00 x 50.05']);
    expect(lines(first, market([], '-', '0.50'))).toEqual(['quote 0.4995 x 0.50']);
  });
});

describe('locking and crossing', () => {
  it('meets this book’s offer when that is the best', () => {
    const inside = market([quote('10.98', '11.05')], '11.00', '11.03');
    expect(lines(lock('AWAY'), inside)).toEqual(['quote 11.03 x 11.03']);
    expect(lines(cross('AWAY'), inside)).toEqual(['quote 11.04 x 11.03']);
  });

  it('goes back to the last normal quotes', () => {
    const locked = after(lock('AWAY'), usual);
    const crossed = after(cross('AWAY'), locked);
    const { lastNormal } = [usual, locked, crossed].reduce(remember, NO_MEMORY);
    expect(after(normalise('AWAY', lastNormal), crossed)).toEqual(usual);
  });

  it('reaches the condition asked for from any market, with valid prices', () => {
    const prices = ['0.0001', '0.0002', '0.9999', '1.00', '1.01', '11.00', '199999.98', '199999.99'];
    const any = fc.constantFrom('-', ...prices);
    const markets = fc
      .tuple(
        any,
        any,
        any,
        any,
        fc.constantFrom('-', ...prices.slice(0, -1)),
        fc.constantFrom('-', ...prices.slice(1)),
      )
      .map(([a, b, c, d, bid, offer]) => market([quote(a, b), quote(c, d, 'ARCA')], bid, offer))
      .filter(({ shown }) => shown.buy === null || shown.sell === null || shown.buy < shown.sell);
    const moves = { locked: lock('AWAY'), crossed: cross('AWAY'), normal: normalise('AWAY', []) };
    fc.assert(
      fc.property(markets, (from) => {
        for (const [condition, move] of Object.entries(moves)) {
          const to = after(move, from);
          expect(conditionOf(to)).toBe(condition);
          const quoted = to.quotes.flatMap((each) => SIDES.flatMap((side) => each[side]?.price ?? []));
          expect(quoted.every(isValidPrice)).toBe(true);
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
