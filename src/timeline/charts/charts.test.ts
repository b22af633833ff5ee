import { describe, expect, it } from 'vitest';
import { SECOND } from '../../engine/clock.ts';
import { formatPrice, type Price } from '../../engine/price.ts';
import { opposite, SIDES } from '../../engine/side.ts';
import { BOTH_SIDES, EXAMPLE, opened, playOut } from '../testing/timelines.ts';
import type { Timeline } from '../timeline.ts';
import type { Chart, ChartQuery, Depth, History, Tape } from './chart.ts';
import { COLUMNS } from './frame.ts';
import { TAPE_LENGTH } from './prints.ts';
import { Rows } from './rows.ts';
import { MOST_TRACKS } from './tracks.ts';

const WHOLE = { axis: 'clock', length: Infinity } as const;
const PICTURES = ['prices', 'heat', 'depth', 'tape'] as const;

function ask(timeline: Timeline, query: Partial<ChartQuery>): Chart {
  return timeline.chart({ picture: 'heat', isPublic: false, span: WHOLE, ...query });
}

const history = (timeline: Timeline, query: Partial<ChartQuery> = {}) => ask(timeline, query) as History;
const depth = (timeline: Timeline, isPublic = false) =>
  ask(timeline, { picture: 'depth', isPublic }) as Depth;
const tape = (timeline: Timeline, isPublic = false) =>
  (ask(timeline, { picture: 'tape', isPublic }) as Tape).prints;
const all = (timeline: Timeline, isPublic = false) =>
  PICTURES.map((picture) => ask(timeline, { picture, isPublic }));
const text = (price: Price | null | undefined) => (price ? formatPrice(price) : '-');

function tracksOf({ tracks }: History): string[] {
  return tracks.map(({ order, steps }) =>
    [
      order,
      ...steps.map(({ stand }) => (stand ? `${text(stand.ranked)} to ${text(stand.rangeEnd)}` : 'off')),
    ].join(', '),
  );
}

describe('rows', () => {
  it('a clone and its source share the past and nothing after it', () => {
    const source = new Rows<string>();
    source.add(1, 0, 0, 0);
    source.add(2, 0, 0, 0, 'shared');
    const clone = source.clone();
    source.add(3, 0, 0, 0, 'source');
    clone.add(4, 0, 0, 0);
    const read = (rows: Rows<string>) => {
      const seen: string[] = [];
      rows.back((position, _time, _a, _b, note) => seen.push(`${position} ${note ?? '-'}`) > 0);
      return seen;
    };
    expect(read(source)).toEqual(['3 source', '2 shared', '1 -']);
    expect(read(clone)).toEqual(['4 -', '2 shared', '1 -']);
  });
});

describe.each(BOTH_SIDES)('the charts of an order to %s', (side, turn) => {
  it('follow a peg and its pegged range until it is cancelled', () => {
    const timeline = opened(
      turn(`quote 10.98 x 11.05
        A: buy 100 peg primary passive 0.02 discretion peg primary
        wait 1s
        quote 10.99 x 11.05
        wait 1s
        cancel A`),
    );
    expect(tracksOf(history(timeline))).toEqual([turn('A, 10.96 to 10.98, 10.97 to 10.99, off')]);
    expect(history(timeline).quotes.map((quote) => text(quote[side]))).toEqual(['10.98', '10.99'].map(turn));
    expect(history(timeline, { isPublic: true }).tracks).toEqual([]);
  });

  it('begin with the state at the start of the frame', () => {
    const timeline = opened(
      turn('quote 10.98 x 11.05\nA: buy 100 @ 11.00\nB: buy 200 @ 10.90\ncancel B\nwait 1min'),
    );
    const chart = history(timeline, { span: { axis: 'clock', length: SECOND } });
    expect(tracksOf(chart)).toEqual([turn('A, 11.00 to -')]);
    expect(chart.quotes.map((quote) => text(quote[side]))).toEqual([turn('11.00')]);
    expect(chart.columns[0]?.levels.map(({ size }) => size)).toEqual([100]);
  });

  it('tell the exchange who traded and how, and the public only the print', () => {
    const timeline = opened(turn(EXAMPLE));
    const parties = { [side]: 'A', [opposite(side)]: 'S', venue: null };
    expect(tape(timeline)).toMatchObject([
      { position: 5, size: 200, taker: side, how: 'discretionary-ioc', parties },
    ]);
    expect(tape(timeline, true)).toMatchObject([{ size: 200, taker: null, how: null, parties: null }]);
    expect(text(tape(timeline, true)[0]?.price)).toBe(turn('11.03'));
    expect(tracksOf(history(timeline, { isPublic: true }))).toContain(turn('A, 11.00 to -'));
    timeline.seek(4);
    expect(tape(timeline)).toEqual([]);
  });

  it('count each share of the depth once, as discretionary, hidden or shown', () => {
    const timeline = opened(
      turn(`quote 10.90 x 11.05
        A: buy 500 @ 11.00 discretion 11.03
        B: buy 300 @ 11.01 hidden
        C: buy 1000 @ 10.99 show 200
        D: buy 100 @ 11.05`),
    );
    const steps = (isPublic: boolean) =>
      depth(timeline, isPublic).steps[side].map((step) =>
        [text(step.price), step.shown, step.hidden, step.discretionary].join(' '),
      );
    expect(steps(false)).toEqual(
      [
        '11.05 0 100 0',
        '11.04 100 0 0',
        '11.03 100 0 500',
        '11.01 100 300 500',
        '11.00 600 300 0',
        '10.99 800 1100 0',
      ].map(turn),
    );
    expect(steps(true)).toEqual(['11.04 100 0 0', '11.00 600 0 0', '10.99 800 0 0'].map(turn));
    const heat = (isPublic: boolean) =>
      history(timeline, { isPublic })
        .columns.at(-1)
        ?.levels.map(({ price, size }) => `${text(price)} ${size}`);
    expect(heat(false)).toEqual(['11.05 100', '11.01 300', '11.00 500', '10.99 1000'].map(turn));
    expect(heat(true)).toEqual(['11.04 100', '11.00 500', '10.99 200'].map(turn));
    expect(depth(timeline).steps[side].at(-1)?.position).toBe(4);
  });

  it('give the public the same pictures whatever is hidden', () => {
    const market = (hidden: string, reserve: number, end: string) =>
      opened(
        turn(
          `quote 10.90 x 11.05\nA: buy 500 @ 11.00 discretion ${end}\n${hidden} hidden\nC: buy ${reserve} @ 10.99 show 200\nwait 1s`,
        ),
      );
    const [one, other] = [
      market('B: buy 300 @ 11.01', 1000, '11.03'),
      market('Z: sell 900 @ 11.08', 5000, '11.02'),
    ];
    expect(all(one, true)).toEqual(all(other, true));
    expect(all(one)).not.toEqual(all(other));
  });

  it('name the venue of a routed trade, which is no order of the user', () => {
    const timeline = opened(turn('quote 10.98 x 11.02\nA: buy 100 @ 11.02 route direct'));
    const { parties } = tape(timeline)[0] ?? {};
    expect(parties).toEqual({ [side]: 'A', [opposite(side)]: null, venue: expect.any(String) });
    expect(tape(timeline, true)[0]?.parties).toEqual({ buy: null, sell: null, venue: parties?.venue });
  });
});

describe('the charts of a market', () => {
  const START =
    'market volatile seed 3\nadvance 300\nA: buy 5000 peg primary passive 0.03 discretion peg primary';
  const market = (more: number) => opened(`${START}\nadvance ${more}`);

  it('are the same at a beat, whether or not there is a future', () => {
    const [short, long] = [market(400), market(900)];
    long.seek(short.snapshot().length);
    expect(all(long)).toEqual(all(short));
  });

  it('end at the playhead, on its NBBO and its book', () => {
    const timeline = market(600);
    for (let position = 50; position < 1000; position += 97) {
      const { book } = timeline.seek(position);
      const { quotes, prints, columns, tracks } = history(timeline);
      expect(quotes.at(-1)).toMatchObject(book.nbbo);
      for (const moment of [...quotes, ...prints, ...columns, ...tracks.flatMap(({ steps }) => steps)])
        expect(moment.position).toBeLessThanOrEqual(position);
      for (const side of SIDES) {
        const levels = columns.at(-1)?.levels.filter((level) => level.side === side) ?? [];
        expect(book.levels[side].slice(0, levels.length)).toMatchObject(
          levels.map(({ price, size }) => ({ price, size })),
        );
      }
    }
  });

  it('drop an abandoned future, and undo brings it back', () => {
    const timeline = market(800);
    const before = all(timeline);
    timeline.seek(market(100).snapshot().length);
    timeline.act('cancel A\nadvance 200');
    playOut(timeline);
    expect(all(timeline)).toEqual(all(opened(`${START}\nadvance 100\ncancel A\nadvance 200`)));
    timeline.undo();
    playOut(timeline);
    expect(all(timeline)).toEqual(before);
  });

  it('follow a switch of edition, and keep nothing of the market before', () => {
    const timeline = market(300);
    expect(timeline.act('rules 2021-06').problems).toEqual([]);
    expect(all(timeline)).toEqual(all(opened(`rules 2021-06\n${START}\nadvance 300`)));
    timeline.open('market thin seed 1\nadvance 50');
    expect(all(timeline)).toEqual(all(opened('market thin seed 1\nadvance 50')));
  });

  it('hold the very book that stood through a long wait', () => {
    const timeline = opened(`${'quote 10.90 x 11.10\n'.repeat(1300)}A: buy 700 @ 11.00\nwait 1h`);
    const { columns, frame } = history(timeline);
    expect(columns[0]).toMatchObject({ time: frame.from, levels: [{ size: 700 }] });
  });

  it('are bounded', () => {
    const timeline = market(3500);
    const { quotes, prints, columns, tracks } = history(timeline);
    for (const list of [quotes, columns, tracks[0]?.steps ?? []]) {
      expect(list.length).toBeGreaterThan(5);
      expect(list.length).toBeLessThanOrEqual(COLUMNS + 3);
    }
    expect(prints.length).toBeLessThan(1200);
    expect(tape(timeline)).toHaveLength(TAPE_LENGTH);
    const crowd = history(opened('buy 100 @ 11.00\n'.repeat(30)));
    expect([crowd.tracks.length, crowd.moreTracks]).toEqual([MOST_TRACKS, 30 - MOST_TRACKS]);
  });

  it('look far enough back for a fine heat map, however seldom the book is sampled', () => {
    expect(history(market(3500), { picture: 'heat', span: 100 }).columns.length).toBeGreaterThan(60);
  });

  it('choose a span that holds still, and go by beats when the clock has not moved', () => {
    const timeline = market(1500);
    const { frame, now } = history(timeline, { span: 1000 });
    expect(frame.from + frame.length).toBe(now.time);
    const held = { axis: 'clock', length: frame.length + 1 } as const;
    expect(history(timeline, { span: 1000, held }).frame.length).toBe(held.length);
    expect(history(timeline, { span: 1000, held: { ...held, length: 1 } }).frame).toEqual(frame);
    expect(history(opened(EXAMPLE), { span: 1000 }).frame).toEqual({ axis: 'beats', from: 0, length: 10 });
  });
});
