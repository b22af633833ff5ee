import { range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { formatPrice } from '../../../engine/price.ts';
import type { Snapshot } from '../../../timeline/snapshot.ts';
import { BOTH_SIDES, opened } from '../../../timeline/testing/timelines.ts';
import { inView } from './geometry.ts';
import { tokensOf } from './ghosts.ts';
import { wayBack } from './marketFrame.ts';
import { outliersOf } from './outliers.ts';
import { packRow } from './queue.ts';
import { scrollStage, stageOf, type Stage } from './stage.ts';

const CUE = { move: 'jump', view: 'exchange', selected: null, pointAt: [], open: null } as const;

const staged = (snapshot: Snapshot, last: Stage | null = null, width = 636): Stage =>
  stageOf({ ...CUE, snapshot, width, height: 340 }, last);

/** A market that has yet to send anything, with these lines. Orders named M1, M2… become the market's. */
function market(...lines: string[]): Snapshot {
  const snapshot = opened(['market calm', ...lines].join('\n')).snapshot();
  return JSON.parse(JSON.stringify(snapshot).replace(/"M(\d+)"/g, '"M-$1"')) as Snapshot;
}

const rowsOf = ({ axis }: Stage): string[] => axis.rows.map((row) => formatPrice(row.price));
const drawn = (stage: Stage) => stage.scene.pieces.filter(({ y }) => inView(stage.geometry, y));

describe.each(BOTH_SIDES)('a market’s ladder, for a %s', (side, written) => {
  it('keeps the user’s orders in sight in a long queue, beside a dozen venues', () => {
    const queue = (from: number) => range(from, from + 20).map((n) => `M${n}: buy 100 @ 11.00`);
    const lines = [
      ...range(12).map((n) => `quote V${n} 11.00 x 11.02`),
      ...queue(0),
      ...['Plain', 'Pegged', 'Disc'].map((name) => `${name}: buy 1000 @ 11.00`),
      ...queue(20),
      'quote V0 10.90 x 11.10',
    ];
    const row = drawn(staged(market(...lines.map(written)))).filter((piece) => piece.side === side);
    expect(row.map(({ name }) => name)).toEqual(['+20', 'Plain', 'Pegged', 'Disc', '+20', '11 away']);
    const boxes = row.toSorted((a, b) => a.x - b.x);
    for (const [index, box] of boxes.slice(1).entries())
      expect(box.x - box.width / 2).toBeGreaterThan(boxes[index]!.x + boxes[index]!.width / 2);
  });

  it('counts what a snapshot leaves out on either side of the user’s order', () => {
    const queue = (from: number) => range(from, from + 350).map((n) => `M${n}: buy 100 @ 11.00`);
    const snapshot = market(...[...queue(0), 'A: buy 100 @ 11.00', ...queue(350)].map(written));
    const level = snapshot.book.levels[side][0]!;
    const own = {
      order: 'A',
      size: 100,
      timestamp: 351,
      reserve: false,
      skipped: { count: 338, size: 33_800 },
    };
    const orders = { ...snapshot.book.orders, A: { ...snapshot.book.orders['M-0']!, name: 'A' } };
    const levels = {
      ...snapshot.book.levels,
      [side]: [{ ...level, parts: [...level.parts.slice(0, 12), own] }],
    };
    const book = { ...snapshot.book, orders, levels };
    const row = drawn(staged({ ...snapshot, book, before: book, beat: null }));
    const place = row.findIndex(({ name }) => name === 'A');
    const shares = (pieces: typeof row) => pieces.reduce((sum, { size }) => sum + size, 0);
    expect([shares(row.slice(0, place)), shares(row.slice(place + 1))]).toEqual([35_000, 35_000]);
    expect(row[place]?.description).toContain('351st in line');
  });

  it('shows the order in the news on a phone, and does not count it once it has gone', () => {
    const lines = [
      ...range(3).map((n) => `quote V${n} 11.00 x 11.02`),
      ...range(100, 106).map((n) => `M${n}: buy 100 @ 11.00`),
      'cancel M100',
    ];
    const stage = staged(market(...lines.map(written)), null, 440);
    const row = drawn(stage).filter((piece) => piece.side === side);
    expect(row.map(({ name }) => name)).toEqual(['M-100', '+5', '3 away']);
    const tight = packRow(
      tokensOf(stage.cast.shot).filter(({ look }) => look !== 'quote'),
      60,
      [],
      { count: 0, size: 0 },
    );
    expect(tight.map(({ token }) => token.description)).toEqual(['+5 more, 500 shares']);
  });

  it('ties a range that is pegged to the midpoint to the midpoint alone', () => {
    const lines = ['quote 10.97 x 11.03', 'A: buy 500 @ 10.98 discretion peg midpoint'];
    const { scene } = staged(market(...lines.map(written)));
    expect(scene.tethers.map(({ y }) => y)).toEqual([scene.spread?.midpoint?.y]);
  });

  it('stops a peg’s trail short of its shown chip', () => {
    const lines = ['quote 10.97 x 11.01', 'A: buy 500 peg primary', 'quote X 11.03 x 11.09'];
    const { scene, marks } = staged(market(...lines.map(written)));
    const shown = scene.pieces.find(({ key }) => key === 'shown A')!;
    const [start, , , end] = marks.arrows[0]!.curve;
    expect(Math.abs(end.y - start.y)).toBeLessThan(Math.abs(shown.y - start.y) - shown.height / 2);
  });

  it('shows a deep order of the user’s at the edge, and stays with the quotes', () => {
    const stage = staged(market(...['quote 10.99 x 11.01', 'A: buy 100 @ 10.50'].map(written)));
    expect(rowsOf(stage)).toEqual(expect.arrayContaining(['10.99', '11.01']));
    expect(outliersOf(stage).map(({ face }) => `${face.title} ${face.amount}`)).toEqual([
      side === 'buy' ? 'A 100 at 10.50 ↓' : 'A 100 at 11.50 ↑',
    ]);
  });
});

describe('a market’s scale', () => {
  it('is the same with stub quotes as without', () => {
    const plain = staged(market('quote 10.99 x 11.01'));
    const stubbed = staged(market('quote 10.99 x 11.01', 'quote STUB 0.01 x 199999.99'));
    expect([rowsOf(stubbed), stubbed.geometry]).toEqual([rowsOf(plain), plain.geometry]);
  });

  it.each([
    ['10.99 x 11.01', '10.99 x 11.00'],
    ['0.6478 x 0.6480', '0.6478 x 0.6481'],
  ])('keeps its width and its end rows from %s to %s', (from, to) => {
    const first = staged(market(`quote ${from}`));
    const next = staged(market(`quote ${from}`, `quote ${to}`, 'B: buy 100 peg midpoint'), first);
    const ends = (stage: Stage) => [stage.geometry.axis, rowsOf(stage)[0], rowsOf(stage).at(-1)];
    expect(ends(next)).toEqual(ends(first));
  });

  it.each(['0.01 x 199999.99', '585.33 x 585.94', '0.5012 x 0.5090', '11.40 x 11.00'])(
    'has both sides of %s in view',
    (quote) => {
      const [bid, , offer] = quote.split(' ');
      const stage = staged(market(`quote ONE ${bid} x -`, `quote TWO - x ${offer}`));
      expect(rowsOf(stage).map(Number)).toEqual(expect.arrayContaining([Number(bid), Number(offer)]));
    },
  );

  it('seldom moves while a calm market runs, and keeps the NBBO in view', () => {
    const timeline = opened('market calm seed 7\nadvance 200');
    let stage = staged(timeline.snapshot());
    let moves = 0;
    for (let turn = 0; turn < 40; turn++) {
      const next = staged(timeline.run(20, []).snapshot, stage);
      if (rowsOf(next)[0] !== rowsOf(stage)[0]) moves += 1;
      stage = next;
      const best = Object.values(stage.scene.nbbo).flatMap((price) => (price ? formatPrice(price) : []));
      expect(rowsOf(stage)).toEqual(expect.arrayContaining(best));
    }
    expect(moves).toBeLessThan(5);
  });

  it('stays where the user scrolled it, with a way back', () => {
    const timeline = opened('market calm seed 7\nadvance 200');
    const away = scrollStage(staged(timeline.snapshot()), 15);
    const later = staged(timeline.run(200, []).snapshot, away);
    expect(rowsOf(later)[0]).toBe(rowsOf(away)[0]);
    const back = scrollStage(later, wayBack(later.frame, later.geometry.capacity));
    expect(rowsOf(back)).toContain(formatPrice(back.scene.nbbo.buy!));
  });
});
