import { describe, expect, it } from 'vitest';
import { readBook } from '../scenario/reading/read.ts';
import { playScenario } from './play.ts';
import { BOTH_SIDES, EXAMPLE } from './testing/timelines.ts';

function beatsOf(text: string) {
  const { scenarios, problems } = readBook(text);
  expect(problems).toEqual([]);
  return playScenario(scenarios[0]!).beats.map(({ lead, events }) =>
    events.map((event) => (event === lead ? event.kind.toUpperCase() : event.kind)).join(' '),
  );
}

describe.each(BOTH_SIDES)('beats of a %s order', (_, sided) => {
  it('gives a posting, a Discretionary IOC and its trade one beat each', () => {
    expect(beatsOf(sided(EXAMPLE))).toEqual([
      'QUOTE',
      'accepted POSTED',
      'accepted POSTED',
      'IOC-GENERATED',
      'TRADE',
    ]);
  });

  it('shows a taker arriving before each of its trades', () => {
    const text = 'sell 100 @ 11.00\nsell 100 @ 11.01\nbuy 300 @ 11.01 ioc';
    expect(beatsOf(sided(text)).slice(2)).toEqual(['ACCEPTED', 'TRADE', 'TRADE', 'CANCELLED']);
  });

  it('takes three beats over a re-entry', () => {
    const text = `latency 1ms\n${EXAMPLE}\nbuy 150 @ 11.03 ioc\nwait 1ms`;
    expect(beatsOf(sided(text)).slice(-4)).toEqual([
      'clock TRADE',
      'IOC-RETURNED',
      'LIFTED',
      'entered POSTED',
    ]);
  });

  it('moves a peg in one beat', () => {
    const text = 'quote 11.00 x 11.05\nbuy 100 peg primary\nquote 11.01 x 11.05';
    expect(beatsOf(sided(text)).slice(2)).toEqual(['QUOTE', 'lifted entered POSTED']);
  });

  it('ends a hold at its own time, and then finishes the wait', () => {
    expect(beatsOf(sided('buy 100 peg primary\nwait 2s'))).toEqual([
      'accepted HELD',
      'clock CANCELLED',
      'CLOCK',
    ]);
  });
});
