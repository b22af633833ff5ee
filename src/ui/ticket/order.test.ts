import { describe, expect, it } from 'vitest';
import { price } from '../../engine/price.ts';
import { readBook } from '../../scenario/reading/read.ts';
import { BLANK, edit, NEW_PORT, pickPrice, PLAIN_PEG, useDraft, type Draft } from './draft.ts';
import { readOrder, type Surroundings } from './order.ts';

const around: Surroundings = { nbbo: { buy: price('11.00'), sell: price('11.05') }, ports: [] };
const read = (change: Partial<Draft>, at = around) => readOrder({ ...BLANK, ...change }, at);

describe('the lines that a ticket sends', () => {
  it.each<[Partial<Draft>, string]>([
    [{}, 'buy 100 @ 11.00'],
    [{ side: 'sell' }, 'sell 100 @ 11.05'],
    [{ discretion: 'fixed' }, 'buy 100 @ 11.00 discretion 11.03'],
    [{ side: 'sell', limit: '1.01', discretion: 'fixed' }, 'sell 100 @ 1.01 discretion 0.9998'],
    [{ discretion: 'pegged', cap: '11.04' }, 'buy 100 @ 11.00 discretion peg midpoint cap 11.04'],
    [{ peg: { ...PLAIN_PEG, offset: 'passive' } }, 'buy 100 peg primary passive 0.01'],
    [{ type: 'midpoint-post-only' }, 'buy 100 @ 11.05 midpoint-post-only'],
    [{ name: ' A ', size: '1,500', limit: '$11.005' }, 'A: buy 1500 @ 11.005'],
    [
      { minimum: 'each', ioc: true, iso: true, protocol: 'fix' },
      'buy 100 @ 11.00 min 100 each ioc iso via fix',
    ],
    [{ protocol: 'ouch', port: NEW_PORT }, 'port P1 ouch trade-now\nbuy 100 @ 11.00 via P1'],
    [{ port: 'Gone' }, 'buy 100 @ 11.00'],
  ])('%j', (change, lines) => {
    expect(read(change).lines).toBe(lines);
    expect(readBook(lines).problems).toEqual([]);
  });

  it('gives a new port a name of its own', () => {
    const ports = [{ name: 'p1', protocol: 'fix', tradeNow: false }] as const;
    expect(read({ port: NEW_PORT }, { ...around, ports }).lines).toMatch(/^port P2 rash/);
  });

  it('names each field that cannot be read, and only those in use', () => {
    const { errors } = read({ name: '#A', size: 'lots', cap: 'x', discretion: 'fixed', rangeEnd: '' });
    expect([...(errors?.keys() ?? [])]).toEqual(['name', 'size', 'rangeEnd']);
  });
});

it.each([
  ['buy', '11.01'],
  ['sell', '11.02'],
] as const)('a click on a half-cent row fills in a %s at %s', (side, limit) => {
  edit(BLANK);
  pickPrice(side, price('11.015'));
  expect(useDraft.getState()).toMatchObject({ side, limit });
});
