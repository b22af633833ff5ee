import { describe, expect, it } from 'vitest';
import { isUsers } from '../engine/ownership.ts';
import { checkBook } from '../scenario/check-book.ts';
import { MAX_REPLAYED_RUN, MAX_RUN, MAX_STUDIED_RUN } from '../text/limits.ts';
import { Comparison } from './compare/comparison.ts';
import { BOTH_SIDES, linesOf, opened } from './testing/timelines.ts';
import { Timeline } from './timeline.ts';

describe('a long run', () => {
  it.each(['calm', 'fast'])('of a %s market shows the same, however a beat is reached', (preset) => {
    const timeline = opened(`market ${preset} seed 3\nadvance 200\nA: buy 900 peg midpoint`);
    timeline.hurry(700, []);
    expect(timeline.glance().book.nbbo).toEqual(opened(timeline.text()).snapshot().book.nbbo);
    timeline.hurry(1300, []);
    const beats = timeline.beats();
    expect(timeline.snapshot().length).toBe(beats.length);
    for (const position of [beats.length, 1500, 300, 1501, 2000, 1400]) {
      const { book, before, beat, entries, nextQuotes } = timeline.seek(position);
      expect(beat).toEqual(beats[position - 1]);
      expect(entries.map(({ sentence }) => sentence)).toEqual(
        beats.slice(position - 25, position).map(({ narration }) => narration.sentence),
      );
      expect(opened(timeline.text(), position).snapshot()).toMatchObject({ book, before, nextQuotes });
    }
  });

  it('steps back from a far seek, and forks there', () => {
    const timeline = opened('market calm seed 3\nadvance 16000');
    const watcher = opened(timeline.text(), 0);
    for (let far = 17_000; far < 19_000; far += 400) {
      timeline.seek(0);
      timeline.seek(far);
      const { book, beat, nextQuotes } = timeline.step(-40);
      expect(watcher.seek(far - 40)).toMatchObject({ book, beat, nextQuotes });
    }
    timeline.act('A: buy 900 peg market\nadvance 100');
    expect(timeline.step(-5).book).toEqual(opened(timeline.text()).step(-5).book);
  });

  it("names and marks only the user's orders, and remembers them", () => {
    const timeline = opened('market calm\nadvance 300\nA: buy 100 peg market\nadvance 3000');
    const { names, marks, inspection } = timeline.select('A');
    expect(names.orders.map(({ name }) => name)).toEqual(['A']);
    expect(inspection?.order.status).toBe('filled');
    expect(marks.length).toBeGreaterThan(0);
    for (const { beat } of marks) expect(timeline.seek(beat).entries.at(-1)?.orders.some(isUsers)).toBe(true);
    timeline.seek(Infinity);
    expect(timeline.act('A: buy 100 @ 1.00').problems).toHaveLength(1);
  });

  it('lands at the end of a long wait, and plays a short advance', () => {
    const timeline = opened('market calm');
    const long = timeline.act('wait 60s').snapshot;
    expect(long).toMatchObject({ position: long.length, leapt: true });
    expect(timeline.act('advance 5').snapshot.position).toBe(long.length + 1);
  });

  it('gives the worker back when its time is up', () => {
    expect(opened('market calm').hurry(1_000_000, [], 0).sent).toBeLessThan(100);
  });
});

describe.each(BOTH_SIDES)('a glance at a deep book of %ss', (side, turn) => {
  it("keeps the user's orders, at the back of a queue or far from the top", () => {
    const crowd = Array.from({ length: 20 }, () => 'buy 100 @ 10.99');
    const ladder = Array.from({ length: 30 }, (_, index) => `buy 100 @ 10.${98 - index}`);
    const { book } = opened(
      turn([...crowd, 'A: buy 100 @ 10.99', ...ladder, 'B: buy 100 @ 10.01'].join('\n')),
    ).glance();
    expect(book.levels[side][0]?.parts.at(-1)).toMatchObject({ order: 'A', ahead: 20 });
    expect(book.levels[side].at(-1)?.parts).toMatchObject([{ order: 'B' }]);
    expect(book.orders).toHaveProperty('B');
  });
});

describe('a run that is too long', () => {
  it.each(['wait 5000h', `advance ${MAX_RUN}`])('is refused at %s, and nothing changes', (line) => {
    const timeline = opened('market calm seed 7 rate 500\nadvance 10');
    const { book } = timeline.snapshot();
    const refusal = { message: expect.stringContaining('more than 3,000,000 commands') };
    expect(timeline.dryRun(line)).toEqual({ problems: [], outcome: [] });
    expect(timeline.act(line)).toMatchObject({ problems: [refusal], snapshot: { book } });
    expect(timeline.open(`${timeline.text()}${line}`).problems).toMatchObject([refusal]);
    expect(checkBook(`market calm rate 500\nadvance 10\n${line}`)).toMatchObject([{ ...refusal, line: 3 }]);
    expect(timeline.run(10, []).snapshot.book).toEqual(
      opened('market calm seed 7 rate 500\nadvance 20').snapshot().book,
    );
  });

  it('is not suspected of a wait that the close cuts short', () => {
    expect(checkBook('market calm rate 1\nwait 5000h')).toEqual([]);
  });

  it('is not compared, nor made a lesson', () => {
    const text = `market calm\nadvance ${MAX_STUDIED_RUN + 1}`;
    expect(() => new Comparison().open({ text })).toThrow(/5,000 commands, the most that can be compared/);
    expect(() => new Timeline().draftLesson(text)).toThrow(/the most in a lesson/);
    expect(checkBook(`lesson Long\nsay Watch.\n${text}`)).toMatchObject([{ line: 4 }]);
  });

  it('is not played again from the top while the user waits', { timeout: 120_000 }, () => {
    const timeline = opened('market thin\nexpect no trade');
    timeline.hurry(MAX_REPLAYED_RUN + 1, []);
    const lines = linesOf(timeline);
    for (const line of ['rules 2021-06', 'expect no trade'])
      expect(timeline.act(line).problems[0]?.message).toMatch(/longer than 100,000 commands/);
    expect(() => timeline.beats()).toThrow(/beat by beat/);
    expect(timeline.review().remarks).toMatchObject([{ message: expect.stringMatching(/^Not checked/) }]);
    expect(linesOf(timeline)).toEqual(lines);
  });
});
