import { describe, expect, it } from 'vitest';
import { formatTime } from '../../../engine/clock.ts';
import { PRESETS, type Preset } from '../../../market/generated/presets.ts';
import { clearShelf } from '../../../market/recorded/shelf.ts';
import { Timeline } from '../../../timeline/timeline.ts';
import { heldOf, stampOf } from '../../../worker/recordings/hand.ts';
import { Reader } from '../../../worker/recordings/reader.ts';
import { Stockroom } from '../../../worker/recordings/stockroom.ts';
import { linesOfReplay, waysOn, type Choices } from './replay-lines.ts';
import { linesOfMarket, readTuning } from './tuning.ts';

const ignore = (): void => undefined;

describe('a generated market', () => {
  it.each(Object.keys(PRESETS) as Preset[])('%s starts with orders on both sides', (preset) => {
    const { problems, snapshot } = new Timeline().open(linesOfMarket({ preset, seed: 1 }).join('\n'));
    expect(problems).toEqual([]);
    expect([snapshot.nextShown.buy, snapshot.nextShown.sell]).not.toContain(null);
  });

  it('names only the knobs that differ from the preset', () => {
    const tuned = readTuning('calm', ' 7', { spread: '3', depth: '5', price: '$20.50', latency: '2' });
    expect('spec' in tuned && linesOfMarket(tuned.spec)[0]).toBe(
      'market calm seed 7 price 20.50 depth 5 latency 2ms',
    );
  });

  it.each([
    ['seed', '', {}],
    ['seed', 'x', {}],
    ['seed', '1 depth 3', {}],
    ['price', '1', { price: '0' }],
    ['price', '1', { price: '10#' }],
  ])('blames the %s for %j %j', (at, seed, turned) => {
    expect(readTuning('calm', seed, turned)).toEqual({ at, fault: expect.stringMatching(/\w/) });
  });
});

describe('a record that starts early', () => {
  const QUOTES = [
    'time,venue,bid,offer',
    '04:00:00,P,10.00,10.05',
    '08:00:00,K,10.00,10.05',
    '09:00:00,P,10.01,10.05',
    '09:31:00,N,10.02,10.04',
    '09:32:00,P,10.02,10.05',
    '09:33:00,N,10.02,10.03',
  ].join('\n');

  /** The ways on that are offered, and the time at which the sandbox opens. */
  async function start(choices: Choices, name = 'early.csv'): Promise<[string, string]> {
    const [reader, files] = [new Reader(), [heldOf(new File([QUOTES], name))]];
    const all = await reader.read(files, undefined, ignore);
    const { opening } = choices.venues ? await reader.narrow(files, undefined, choices.venues) : all;
    clearShelf();
    const wanted = { name: { file: all.summary.file }, stamp: stampOf(files) };
    new Stockroom().receive(wanted, structuredClone(await reader.data(files, undefined, ignore)));
    const { problems, snapshot } = new Timeline().open(
      linesOfReplay(all.summary, opening, choices).join('\n'),
    );
    expect(problems).toEqual([]);
    return [waysOn(opening).join(), formatTime(snapshot.nextTime).slice(0, 5)];
  }

  it.each<[Choices['venues'], Choices['wayOn'], string, string]>([
    [null, null, 'open,move,own', '09:31'],
    [null, 'move', 'open,move,own', '09:30'],
    [null, 'own', 'open,move,own', '04:00'],
    [['P'], 'open', 'open,move,own', '09:32'],
    [['K'], 'open', 'move,own', '09:30'],
    [['N'], 'move', '', '09:31'],
  ])('with venues %j and the choice %j offers %j and opens at %s', async (venues, wayOn, ways, time) => {
    expect(await start({ venues, wayOn })).toEqual([ways, time]);
  });

  it.each([
    'my quotes (1).csv',
    'take #2.csv',
    '"a" b.csv',
    'a:b',
    ':a',
    '10x10@2.csv',
    'book',
    'a\u00A0–b',
    ' a  b ',
  ])('can be named %j', async (name) =>
    expect((await start({ venues: null, wayOn: 'move' }, name))[1]).toBe('09:30'),
  );
});
