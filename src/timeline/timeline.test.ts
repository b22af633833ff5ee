import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../engine/commands.ts';
import { readBook } from '../scenario/reading/read.ts';
import { playScenario } from './play.ts';
import { randomText } from './testing/random-text.ts';
import { EXAMPLE, linesOf, opened, playOut, queueOf, RUNAWAY } from './testing/timelines.ts';
import { Timeline } from './timeline.ts';

const EXAMPLE_LINES = EXAMPLE.split('\n');

describe('acting', () => {
  it('adds each line at the end while playback lags, and jumps to its first beat', () => {
    const timeline = new Timeline();
    expect(timeline.act(EXAMPLE).snapshot).toMatchObject({ position: 1, length: 5, names: { next: 'B' } });
    timeline.step(1);
    expect(timeline.act('B: buy 100 @ 11.00')).toMatchObject({ moved: true, snapshot: { position: 6 } });
    expect(linesOf(timeline)).toEqual([...EXAMPLE_LINES, 'B: buy 100 @ 11.00']);
    expect(timeline.undo()).toMatchObject({ position: 5, length: 5 });
  });

  it('starts a new future in the past, which undo and redo swap with the old', () => {
    const timeline = opened(EXAMPLE, 2);
    expect(timeline.snapshot().names.orders.map((order) => order.name)).toEqual(['A']);
    expect(timeline.act('S: sell 50 @ 11.04').problems).toEqual([]);
    expect(linesOf(timeline)).toEqual([...EXAMPLE_LINES.slice(0, 2), 'S: sell 50 @ 11.04']);

    expect(timeline.undo()).toMatchObject({ position: 2, length: 5, canUndo: false, canRedo: true });
    expect(queueOf(playOut(timeline), 'buy')).toEqual(['A 300']);
    expect(queueOf(timeline.redo(), 'sell')).toEqual(['S 50']);
  });

  it('lets the command at the playhead finish first', () => {
    const timeline = opened(`${EXAMPLE}\ncancel A`, 3);
    expect(queueOf(timeline.act('B: buy 100 @ 11.00').snapshot, 'buy')).toEqual(['A 300', 'B 100']);
  });

  it('forks after a step back', () => {
    const timeline = new Timeline();
    timeline.act('A: buy 100 @ 11.00');
    timeline.act('B: buy 100 @ 11.00');
    timeline.step(-1);
    expect(queueOf(timeline.act('C: buy 100 @ 11.00').snapshot, 'buy')).toEqual(['A 100', 'C 100']);
  });

  it('changes nothing if any line has a problem', () => {
    const timeline = opened(EXAMPLE);
    const { problems, snapshot } = timeline.act('B: buy 100 @ 11.00\na: buy 100 @ 11.00');
    expect(problems).toMatchObject([{ line: 2, message: expect.stringContaining('already used') }]);
    expect(snapshot).toMatchObject({ length: 5, canUndo: false });
  });

  it('knows every name, however long ago it was used', () => {
    const timeline = opened(`port P1 ouch\nconstructor: buy 100 @ 10.00\n${'buy 100 @ 11.00\n'.repeat(300)}`);
    expect(timeline.act('cancel CONSTRUCTOR\nbuy 100 @ 11.00 via p1').problems).toEqual([]);
    expect(linesOf(timeline).slice(-2)).toEqual(['cancel constructor', 'Buy301: buy 100 @ 11.00 via P1']);
  });

  it('takes a start time only before the first command, and a seed at any time', () => {
    const timeline = new Timeline();
    timeline.act('latency 2ms');
    expect(timeline.act('venue nasdaq\nstart 09:00:00').snapshot).toMatchObject({
      settings: { venue: 'nasdaq' },
      book: { time: 9 * 3600e6, latency: 2000 },
    });
    timeline.act('wait 1s');
    expect(timeline.act('start 11:00:00').problems).toHaveLength(1);
    expect(timeline.act('seed 7').snapshot.settings.seed).toBe(7);
  });

  it('starts afresh at a scenario line', () => {
    const timeline = opened(EXAMPLE);
    expect(timeline.act('scenario Another\nA: sell 100 @ 11.00').snapshot).toMatchObject({
      title: 'Another',
      length: 1,
    });
  });
});

describe('expectations', () => {
  it('keeps one that holds, and says what happened instead of one that fails', () => {
    const timeline = opened(EXAMPLE);
    expect(timeline.act('expect A resting 300 @ 11.00').problems).toEqual([]);
    expect(timeline.act('# next\nexpect A filled').problems).toMatchObject([
      { line: 2, message: expect.stringContaining('A is resting 300 @ 11.00') },
    ]);
    expect(linesOf(timeline)).toEqual([...EXAMPLE_LINES, 'expect A resting 300 @ 11.00']);
  });

  it('costs the future nothing when added in the past', () => {
    const timeline = opened(EXAMPLE, 2);
    expect(timeline.act('expect no trade').snapshot).toMatchObject({ position: 2, length: 5 });
    expect(linesOf(timeline)).toEqual(EXAMPLE_LINES.toSpliced(2, 0, 'expect no trade'));
  });

  it('goes with the future that a fork leaves', () => {
    const timeline = opened('A: buy 100 @ 11.00\nexpect no trade\ncancel A\nexpect A cancelled', 1);
    timeline.act('wait 1s');
    expect(linesOf(timeline)).toEqual(['A: buy 100 @ 11.00', 'expect no trade', 'wait 1s']);
  });
});

describe('opening and clearing', () => {
  it('clears to a default market in a new run, and undoes it', () => {
    const timeline = opened(`scenario Mine\nvenue nasdaq\nlatency 1ms\n${EXAMPLE}`, 3);
    const before = timeline.snapshot();
    const cleared = timeline.clear();
    expect(cleared).toMatchObject({
      title: null,
      length: 0,
      settings: DEFAULT_SETTINGS,
      book: { quotes: [], latency: 0 },
    });
    expect(cleared.run).not.toBe(before.run);
    expect(timeline.undo()).toMatchObject({ title: 'Mine', position: 3, book: before.book });
  });

  it.each(['', 'buy 100 @ 11.00 discresion 11.03'])('keeps the scenario when %j cannot be opened', (text) => {
    const timeline = opened(EXAMPLE);
    expect(timeline.open(text).problems).toHaveLength(1);
    expect(linesOf(timeline)).toEqual(EXAMPLE_LINES);
  });
});

describe('the dry run', () => {
  it('says what a line would do, and changes nothing', () => {
    const timeline = opened(EXAMPLE, 2);
    const { outcome } = timeline.dryRun('T: sell 100 @ 11.00');
    expect(outcome.map((each) => each.sentence)).toEqual([expect.stringContaining('100 from A at 11.00')]);
    expect(queueOf(timeline.act('B: buy 100 @ 11.00').snapshot, 'buy')).toEqual(['A 500', 'B 100']);
  });
});

describe('seeking', { timeout: 60_000 }, () => {
  it.each([1, 2])('gives what playing there gives, seed %i', (seed) => {
    const text = randomText(seed, 400);
    const played = opened(text, 0);
    const sought = opened(text);
    const { beats, book } = playScenario(readBook(text).scenarios[0]!);
    const frames = [played.snapshot(), ...beats.map(() => played.step(1))];
    expect(beats.length).toBeGreaterThan(2 * 256);
    expect(frames.slice(1).map((frame) => frame.beat)).toEqual(beats);
    expect(frames.at(-1)?.book.levels).toEqual(book.levels);

    for (let step = 1; step <= 20; step++) {
      const position = step <= 4 ? 255 + step : (step * 7919) % frames.length;
      expect({ ...sought.seek(position), sequence: 0 }).toEqual({ ...frames[position], sequence: 0 });
    }
  });

  it('keeps both futures whole across checkpoints', () => {
    const timeline = opened(randomText(4, 400));
    const end = timeline.snapshot();
    timeline.seek(300);
    timeline.act('wait 1s\n'.repeat(300));
    expect(playOut(timeline).book).toEqual(opened(timeline.text()).snapshot().book);
    timeline.undo();
    expect(playOut(timeline)).toMatchObject({ book: end.book, entries: end.entries, marks: end.marks });
  });

  it('marks a runaway as a long run, and nothing short', () => {
    const timeline = opened(RUNAWAY);
    const { length, longRun } = timeline.snapshot();
    expect(length).toBeGreaterThan(1000);
    expect(longRun).toEqual({ from: 3, to: length });
    expect(timeline.seek(2).longRun).toBeNull();
  });
});
