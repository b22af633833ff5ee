import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BOTH_SIDES, EXAMPLE } from '../../timeline/testing/timelines.ts';
import { HostedTimeline, type Answer } from './hosted-timeline.ts';
import { Journal, MOST_FOR_UNDO, type Call } from './journal.ts';

const call = (method: Call['method'], ...args: unknown[]): Call => ({ method, args });

function answer(timeline: HostedTimeline, each: Call): Answer {
  const result = timeline.call(each);
  if ('crash' in result) throw new Error(result.crash);
  return result;
}

function recorded(calls: readonly Call[], timeline = new HostedTimeline(), journal = new Journal()) {
  for (const each of calls) journal.note(each, answer(timeline, each));
  return { timeline, journal };
}

function rebuilt(journal: Journal): HostedTimeline {
  const timeline = new HostedTimeline();
  for (const each of journal.replay) answer(timeline, each);
  return timeline;
}

function anyCalls(onSide: (text: string) => string): fc.Arbitrary<Call[]> {
  const lines = ['buy 100 @ 11.01', 'sell 200 @ 11.02', 'quote 10.99 x 11.04', 'wait 1s', 'nonsense'];
  const one = fc.oneof(
    fc.constantFrom(...lines, 'market calm seed 3', 'rules 2021-10').map((line) => call('act', onSide(line))),
    fc.constantFrom(onSide(EXAMPLE), 'market calm seed 5\nadvance 20', '?').map((text) => call('open', text)),
    fc.constantFrom(call('undo'), call('redo'), call('clear'), call('accept', 'race'), call('select', 'A')),
    fc.nat(30).map((position) => call('seek', position)),
    fc.constantFrom(
      call('step', 1),
      call('step', -1),
      call('hurry', 15, []),
      call('hurry', 40, ['own-fill']),
    ),
  );
  return fc.array(one, { minLength: 4, maxLength: 14 });
}

test.each(BOTH_SIDES)('a timeline built from the journal cannot be told from the first: %s', (_, onSide) => {
  const next = [call('snapshot'), call('act', onSide('buy 1 @ 10.50')), call('text')];
  const back = [call('undo'), call('undo'), call('undo'), call('redo'), call('text')];
  fc.assert(
    fc.property(anyCalls(onSide), (calls) => {
      const { timeline, journal } = recorded(calls);
      const second = rebuilt(journal);
      for (const each of [...next, ...back]) expect(answer(second, each)).toEqual(answer(timeline, each));
    }),
    { seed: 6, numRuns: 20 },
  );
});

test.each(BOTH_SIDES)('without its undo steps, it still has the same book and place: %s', (_, onSide) => {
  fc.assert(
    fc.property(anyCalls(onSide), anyCalls(onSide), (before, after) => {
      const { timeline, journal } = recorded(before);
      journal.forgetUndo();
      recorded(after, timeline, journal);
      const second = rebuilt(journal);
      expect(answer(second, call('text'))).toEqual(answer(timeline, call('text')));
    }),
    { seed: 7, numRuns: 20 },
  );
});

test('watching adds nothing to it', () => {
  const watching = Array.from({ length: 50 }, () => call('hurry', 5, []));
  const { journal } = recorded([call('open', 'market calm'), ...watching]);
  expect(journal.replay.map(({ method }) => method)).toEqual(['open', 'resume']);
});

test('it does not grow without end as a text is opened over and over', () => {
  const text = `# ${'x'.repeat(MOST_FOR_UNDO / 4)}\n`.repeat(20);
  const { journal } = recorded(Array.from({ length: 12 }, () => call('open', `${text}buy 1 @ 1`)));
  expect(journal.replay.filter(({ method }) => method === 'open').length).toBeLessThanOrEqual(4);
});
