import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../lessons/examples.ts';
import { Timeline } from '../../timeline/timeline.ts';
import { textWidth } from '../ladder/layout/text.ts';
import { nbboOf } from './captions.ts';
import { eventRows } from './events.ts';
import { handoutPage } from './handout-page.ts';
import { keyBeats, MAX_PICTURES, thinned } from './key-beats.ts';
import { escaped } from './markup.ts';
import { wrap } from './wrap.ts';

function played(text: string): Timeline {
  const timeline = new Timeline();
  expect(timeline.open(text, { at: 'start' }).problems).toEqual([]);
  return timeline;
}

function eventsOf(text: string): Record<string, unknown>[] {
  const timeline = played(text);
  const { settings, book } = timeline.snapshot();
  const [header = [], ...rows] = eventRows(timeline.beats(), settings.venue, book.time);
  for (const row of rows) expect(row).toHaveLength(header.length);
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [String(name), row[index]])));
}

describe('the events', () => {
  it.each([
    { side: 'buy', other: 'sell', limit: '11.00', end: '11.03' },
    { side: 'sell', other: 'buy', limit: '11.03', end: '11.00' },
  ])('tell of a discretionary $side', ({ side, other, limit, end }) => {
    const lines = `A: ${side} 500 @ ${limit} discretion ${end}\nwait 2s\nS: ${other} 200 @ ${end}\ncancel A`;
    expect(eventsOf(lines).filter(({ order }) => order === 'A')).toMatchObject([
      { kind: 'accepted', time: '10:00:00.000', side, size: 500, price: limit, range: end },
      { kind: 'posted', detail: 'arrival', beat: 1, standing: 'filed' },
      { kind: 'ioc-generated', time: '10:00:02.000', size: 200, price: end, contra: 'S' },
      { kind: 'trade', detail: 'discretionary-ioc', side, size: 200, price: end, contra: 'S' },
      { kind: 'cancelled', detail: 'user', size: 300 },
    ]);
  });

  it('give an away quote its prices, and start at the scenario’s time', () => {
    expect(eventsOf('start 09:45:00\nquote ARCA 0.9901 x -')).toMatchObject([
      { time: '09:45:00.000', kind: 'quote', contra: 'ARCA', bid: '0.9901', offer: null },
    ]);
  });

  it('hold only words and numbers, in every worked example', () => {
    for (const { text } of EXAMPLES)
      for (const cell of eventsOf(text).flatMap((row) => Object.values(row)))
        expect(String(cell)).not.toMatch(/undefined|NaN|\[object/);
  });
});

describe('key beats', () => {
  it('are the book that the arrivals leave, and what happens next', () => {
    const text = 'quote 10.90 x 11.10\nB: buy 100 @ 11\nA: buy 500 @ 11 discretion 11.03\nsell 200 @ 11.03';
    expect(keyBeats(played(text).beats())).toEqual([4, 5, 6]);
  });

  it('are thinned to a few, with the first and the last', () => {
    const few = thinned(Array.from({ length: 500 }, (_, index) => 500 - index));
    expect([new Set(few).size, few[0], few.at(-1)]).toEqual([MAX_PICTURES, 1, 500]);
  });
});

describe('a handout', () => {
  it('keeps a title and a comment as text', () => {
    const text = 'scenario </title><img src=x>\nbuy 100 @ 10 # </pre><script>';
    const snapshot = played(text).seek(1);
    const page = handoutPage(snapshot, text, [{ snapshot, svg: '' }]);
    expect(page).toContain('<h1>&#60;/title&#62;&#60;img src=x&#62;</h1>');
    expect(page).not.toMatch(/<img|<script/);
  });

  it('says what it leaves out', () => {
    const text = 'buy 100 @ 10\n'.repeat(50);
    const snapshot = played(text).seek(50);
    const page = handoutPage(snapshot, text, [{ snapshot, svg: '' }]);
    for (const words of ['1 of 50 beats', '45 beats are left out', '>46. ', '…and 10 more'])
      expect(page).toContain(words);
  });
});

describe('captions', () => {
  it.each([
    ['quote 10.00 x -', { bid: '10.00', offer: 'none', alarm: '' }],
    ['quote 10.00 x 10.00', { alarm: 'LOCKED' }],
    ['quote 10.01 x 10.00', { alarm: 'CROSSED' }],
  ])('spell the NBBO after %s', (line, nbbo) => {
    expect(nbboOf(played(line).seek(1).book)).toMatchObject(nbbo);
  });

  it('lose what XML forbids', () => {
    expect(escaped('a\u0001\uD800\u202E\tb😀')).toBe('a\uFFFD\uFFFD\uFFFD b😀');
  });

  it('wrap at spaces, or anywhere in a long word, and end in an ellipsis', () => {
    const sentence = 'A buys 200 from S at 11.03. '.repeat(8).trim();
    expect(wrap(sentence, 16, 200).join(' ')).toBe(sentence);
    for (const line of wrap(`${sentence} ${'W'.repeat(99)}`, 16, 200))
      expect(textWidth(line, 16)).toBeLessThanOrEqual(200);
    expect(wrap(sentence, 16, 200, 1)).toEqual([expect.stringMatching(/^A buys.*…$/)]);
  });
});
