import { describe, expect, it } from 'vitest';
import { HOUR } from '../engine/clock.ts';
import type { RecordedCommand } from '../engine/commands.ts';
import { price } from '../engine/price.ts';
import type { Side } from '../engine/side.ts';
import { readBook } from '../scenario/reading/read.ts';
import { BOTH_SIDES } from './testing/sides.ts';
import { Story } from './testing/story.ts';

/** `add R-1 buy 100 11.00 [R-0]`, `cut R-1 50`, `execute R-1 100 [11.01]`, `print 100 11.00 [buy]` */
function rowOf(line: string): RecordedCommand | null {
  const [word, a = '', b = '', c, d = '', replaces] = line.split(' ');
  switch (word) {
    case 'add':
      return { kind: 'recorded-add', order: a, side: b as Side, size: Number(c), price: price(d), replaces };
    case 'cut':
      return { kind: 'recorded-cancel', order: a, size: Number(b) };
    case 'execute':
      return {
        kind: 'recorded-execution',
        order: a,
        size: Number(b),
        price: c ? price(c) : undefined,
        taker: 'T-1',
      };
    case 'print':
      return {
        kind: 'recorded-print',
        size: Number(a),
        price: price(b),
        side: (c as Side) ?? null,
        taker: 'T-1',
      };
    default:
      return null;
  }
}

describe.each(BOTH_SIDES)('a record, $side', ({ turn }) => {
  function play(...lines: string[]): Story {
    const story = new Story();
    for (const line of ['add R-1 buy 300 11.00', 'add R-2 sell 300 11.04', ...lines].map(turn)) {
      const row = rowOf(line);
      const typed = row ? null : readBook(line).scenarios[0]!.statements[0]!;
      if (row) story.run(row);
      else if (typed?.kind === 'command' && typed.command.kind === 'order') story.run(typed.command);
      else throw new Error(`Unreadable: ${line}`);
    }
    return story;
  }
  const expectTold = (lines: string[], ...told: string[]): void =>
    expect(play(...lines).latest.map(({ rule, sentence }) => `${rule} ${sentence}`)).toEqual(told.map(turn));

  it('adds, replaces and cancels by name, each in one beat', () => {
    expectTold(
      ['add R-3 buy 100 11.00', 'add R-4 buy 100 11.00'],
      'REC-1 The record adds R-4, a bid for 100 at 11.00, behind 2 others.',
    );
    expectTold(
      ['add R-3 buy 100 11.00', 'add R-4 buy 200 11.00 R-1'],
      'REC-1 The record replaces R-1 with R-4, a bid for 200 at 11.00, behind R-3.',
    );
    expectTold(
      ['cut R-1 100'],
      'REC-1 The record cancels 100 of R-1, the bid at 11.00. It keeps its place with 200 left.',
    );
    expectTold(['cut R-1 Infinity'], 'REC-1 The record cancels R-1, the bid at 11.00 for 300.');
  });

  it('lets a row about an unknown order lapse', () => {
    expectTold(
      ['cut R-9 100'],
      'REC-4 The record cancels R-9, which is not on this book, so nothing changes.',
    );
  });

  it('may cross itself', () => {
    expectTold(
      ['add R-3 buy 100 11.05'],
      'REC-1 The record adds R-3, a bid for 100 at 11.05. It crosses the offer of 11.04, but a record is not matched afresh.',
    );
  });

  it('lets an add pass a recorded order to meet yours, and lapses what follows', () => {
    const lines = ['A: buy 100 @ 10.99', 'add R-3 sell 100 10.99'];
    expectTold(
      lines,
      'REC-1 The record adds R-3, an offer for 100 at 10.99. It reaches an order of yours.',
      'REC-2 R-3 meets A, and sells 100 to it at 10.99. A is filled.',
    );
    expectTold(
      [...lines, 'execute R-3 100'],
      'REC-4 The record executes R-3, but its shares have already traded here, so nothing changes.',
    );
    expect(play(...lines, 'add R-4 sell 100 11.03 R-3').engine.order('R-4')?.onBook).toBe(100);
  });

  it('gives a better price the execution, and still reduces the target in full', () => {
    expectTold(
      ['A: buy 150 @ 11.01 hidden', 'execute R-1 200'],
      'REC-3 In the record, a seller takes R-1 at 11.00, but A has a better price. So A buys 150 at 11.01. A is filled.',
      "REC-1 The seller's other 50 trade with R-1 at 11.00. R-1 keeps its place with 250 left.",
      'REC-3 In the record, R-1 traded the 150 shares that went to you. They are removed, so that later rows stay true. It keeps its place with 100 left.',
    );
  });

  it.each([
    ['shown and older', ['A: buy 100 @ 11.00', 'add R-3 buy 100 11.00', 'execute R-3 100'], 0],
    ['younger', ['A: buy 100 @ 11.00', 'execute R-1 300'], 100],
    ['older but hidden', ['A: buy 100 @ 11.00 hidden', 'add R-3 buy 100 11.00', 'execute R-3 100'], 100],
    [
      'older, with a reserve',
      ['A: buy 300 @ 11.00 show 100', 'add R-3 buy 300 11.00', 'execute R-3 300'],
      200,
    ],
    ['older but worse', ['A: buy 100 @ 10.99', 'add R-3 buy 100 11.00', 'execute R-3 100'], 100],
    ['better only by its range', ['A: buy 100 @ 10.99 discretion 11.02', 'execute R-1 100'], 100],
    ['short of the price that the taker got', ['A: buy 100 @ 11.01', 'execute R-1 100 11.02'], 100],
    ['better than a hidden trade', ['A: buy 100 @ 11.02', 'print 60 11.01 buy'], 40],
    ['level with a hidden trade', ['A: buy 100 @ 11.01', 'print 60 11.01 buy'], 100],
    ['on the other side of a hidden trade', ['A: buy 100 @ 11.02', 'print 60 11.01 sell'], 100],
    ['better than a trade with no side', ['A: buy 100 @ 11.02', 'print 60 11.01'], 100],
  ])('leaves an order that is %s with its due', (_, lines, left) => {
    expect(play(...lines).engine.order('A')?.onBook ?? 0).toBe(left);
  });

  it('honours a minimum, and says so', () => {
    expectTold(
      ['A: buy 500 @ 11.01 hidden min 200', 'execute R-1 100'],
      'MIN-2 A is better placed than R-1, which the record executes, but A needs at least 200 in one fill and the seller has only 100 for it.',
      'REC-1 A recorded seller trades 100 with R-1 at 11.00. R-1 keeps its place with 200 left.',
    );
  });

  it('executes only what you left', () => {
    expectTold(
      ['A: sell 250 @ 11.00', 'execute R-1 100'],
      'REC-1 A recorded seller trades 50 with R-1 at 11.00. R-1 is filled.',
    );
  });

  it('prints the rest of a hidden trade, and tells the public no side', () => {
    const { latest } = play('A: buy 100 peg midpoint', 'print 300 11.01 buy');
    expect(latest.map((beat) => beat.publicSentence)).toEqual(
      ['100 shares trade at 11.02.', '200 shares trade at 11.01.'].map(turn),
    );
  });

  it('sets off Trade Now, a range, and an answer to why not', () => {
    const locked = ['A: buy 200 @ 11.02 hidden min 200 trade-now', 'add R-3 sell 100 11.02'];
    expect(play(...locked).why('A')[0]?.sentence).toBe(
      turn('A reaches R-3 at 11.02, but A needs at least 200 at once and can get only 100.'),
    );
    const kinds = (...lines: string[]): string[] => play(...lines).latest.map(({ lead }) => lead.kind);
    expect(kinds(...locked, 'add R-4 sell 100 11.02').slice(-3)).toEqual(['trade-now', 'trade', 'trade']);
    expect(kinds('A: buy 100 @ 11.00 discretion 11.02', 'add R-3 sell 100 11.02')).toEqual([
      'posted',
      'ioc-generated',
      'trade',
    ]);
  });

  it('moves a displayed primary peg back, though the peg itself holds up the NBBO', () => {
    expectTold(
      ['add R-3 buy 100 11.01', 'A: buy 100 peg primary', 'cut R-3 Infinity'],
      'REC-1 The record cancels R-3, the bid at 11.01 for 100.',
      'PEG-4 A is pegged to the recorded bid, so it moves from 11.01 to 11.00. It gets a new timestamp, behind R-1.',
    );
  });
});

it.each([
  [10, 'The market starts at 10:00:00.000. You can send an order at any moment.'],
  [11, 'The clock is set to 11:00:00.000, when this market starts. You can send an order at any moment.'],
  [
    4,
    'The clock is set to 04:00:00.000, when this market starts. That is outside market hours, 09:30 to 16:00, so pegs are refused.',
  ],
])('words the start of a market at %d:00', (hour, sentence) => {
  const { latest } = new Story().run({ kind: 'set-clock', time: hour * HOUR });
  expect(latest).toMatchObject([{ headline: 'The market starts', sentence, publicSentence: sentence }]);
});
