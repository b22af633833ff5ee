import { describe, expect, test } from 'vitest';
import type { EngineEvent } from '../engine/events.ts';
import { Random } from '../engine/random.ts';
import { filed, modelled } from '../engine/rules.ts';
import { SIDES } from '../engine/side.ts';
import { ruleSummary } from '../explain/rulebook.ts';
import { readBook } from '../scenario/reading/read.ts';
import { ordersOf } from '../timeline/beats.ts';
import { playScenario } from '../timeline/play.ts';
import { opened } from '../timeline/testing/timelines.ts';
import { sharesTraded } from './asks.ts';
import { Dice } from './dice.ts';
import { pose, questionOf, SITUATIONS } from './generate.ts';
import { hashOf } from './link.ts';
import type { Situation } from './situation.ts';
import { TOPIC_IDS } from './topics.ts';

const THROWS = 80;

/** That a hidden order rests at its own limit comes under our model of its type, but is given, not asked. */
function onlyRestsAtItsLimit(event: EngineEvent): boolean {
  return (
    event.rule === 'TYPE-3' &&
    (event.kind === 'accepted' || (event.kind === 'posted' && event.keptBack === null))
  );
}

function play(text: string): ReturnType<typeof playScenario> {
  return playScenario(readBook(text).scenarios[0]!);
}

/** The answer to the same question of another text. */
function answerOf(text: string, askedAt: number, { ask }: Situation): string {
  const { beats, book } = play(text);
  return ask.read({ events: beats.slice(askedAt).flatMap(({ events }) => events), book }).answer;
}

describe.each(Object.values(SITUATIONS).flatMap((situations) => Object.entries(situations)))(
  '%s',
  (name, make) => {
    const thrown = Array.from({ length: THROWS }, (_, index) => {
      const dice = new Dice(hashOf(`${name} ${index}`));
      const situation = make(dice);
      const question = pose(situation, name, dice);
      return question
        ? [{ side: dice.buy, situation, question, answer: question.choices[question.right]!.label }]
        : [];
    }).flat();

    test('comes up on both sides of the book, with the right answer in any place', () => {
      expect(thrown.length).toBeGreaterThan(THROWS / 2);
      expect(new Set(thrown.map(({ side }) => side))).toEqual(new Set(SIDES));
      expect(new Set(thrown.map(({ question }) => question.right)).size).toBeGreaterThanOrEqual(3);
    });

    test('has distinct choices, each explained, and only the engine’s is right', () => {
      for (const { question, situation } of thrown) {
        const { choices, text, askedAt } = question;
        const answer = answerOf(text, askedAt, situation);
        expect([3, 4], text).toContain(new Set(choices.map(({ label }) => label)).size);
        expect(
          choices.filter(({ label }) => label === answer),
          text,
        ).toEqual([choices[question.right]]);
        expect(new Set(choices.map(({ label }) => label)).size, text).toBe(choices.length);
        for (const { label, misconception, because } of choices) {
          expect(misconception === null, text).toBe(label === answer);
          expect(because, text).toMatch(/^[A-Z].{10,}\.$/);
          expect(label + because, text).not.toMatch(/undefined|NaN|null|-\d/);
        }
      }
    });

    test('turns on no modelled clause', () => {
      for (const { question, situation } of thrown) {
        const { text, askedAt, ruling } = question;
        expect(ruling.standing).not.toBe('modelled');
        expect(ruleSummary(ruling.rule).clauses.map(({ standing }) => standing)).toContain(ruling.standing);
        const { beats, book } = play(text);
        const events = beats.flatMap((beat) => beat.events);
        const { settledBy } = situation.ask.read({
          events: beats.slice(askedAt).flatMap((beat) => beat.events),
          book,
        });
        const given = beats.slice(0, askedAt).flatMap((beat) => beat.events);
        const upToTheAnswer = settledBy ? events.slice(0, events.indexOf(settledBy) + 1) : events;
        const ours = upToTheAnswer.filter(
          (event) =>
            event.standing === 'modelled' &&
            !(event.kind === 'trade' && event.rule === 'MATCH-1') &&
            ordersOf(event).length > 0 &&
            !(given.includes(event) && onlyRestsAtItsLimit(event)),
        );
        expect(
          ours.map(({ kind, rule }) => `${kind} ${rule}`),
          text,
        ).toEqual([]);
      }
    });

    test('keeps its answer when the settings that we model are changed', () => {
      for (const { question, situation, answer } of thrown.slice(0, 30)) {
        const text = question.text
          .replace(/^rules .*/m, '$&\nseed 77\nvenue nasdaq')
          .replace(/^quote .*\d x \d.*/gm, '$& size 5000 x 5000 hidden 300 x 300')
          .replace(/^(latency|wait) 1ms/gm, '$1 40ms');
        expect(answerOf(text, question.askedAt, situation), text).toBe(answer);
      }
    });

    test('stops the ladder at the question, with the answer still to play', () => {
      for (const { question } of thrown.slice(0, 10)) {
        const { text, askedAt, given, next } = question;
        const lines = text.trim().split('\n');
        expect(lines).toHaveLength(2 + given.length + next.length);
        const snapshot = opened(text, askedAt).snapshot();
        expect(snapshot.length, text).toBeGreaterThan(askedAt);
        expect(snapshot.book, text).toEqual(opened(lines.slice(0, -next.length).join('\n')).snapshot().book);
      }
    });
  },
);

describe('a situation is not asked', () => {
  const plain: Situation = {
    given: ['quote 10.00 x 10.05', 'X: sell 100 @ 10.02'],
    next: ['A: buy 300 @ 10.02'],
    ask: sharesTraded('A'),
    ruling: filed('MATCH-1'),
    principle: 'So.',
    misconceptions: [
      ['One', '200 shares', 'No.'],
      ['Two', '300 shares', 'No.'],
    ],
  };
  const posed = (changes: Partial<Situation>): unknown =>
    pose({ ...plain, ...changes }, 'A test', new Random(1));

  test('if the engine meets a modelled clause, or it cites one', () => {
    expect(posed({})).not.toBeNull();
    // That a plain order does not trade through the away quote is our choice.
    expect(posed({ given: ['quote 10.00 x 10.01', 'X: sell 100 @ 10.02'] })).toBeNull();
    expect(posed({ ruling: modelled('MATCH-1') })).toBeNull();
  });

  test('if its misconceptions give the right answer', () => {
    expect(posed({ misconceptions: [plain.misconceptions[0]!, ['Lucky', '100 shares', 'No.']] })).toBeNull();
  });
});

describe('a quiz', () => {
  test('deals every topic, and every situation of a topic, before any comes again', () => {
    const topics = TOPIC_IDS.map((_, index) => questionOf(5, TOPIC_IDS, index + 1).topic);
    expect(topics.toSorted()).toEqual(TOPIC_IDS.toSorted());
    const names = Object.keys(SITUATIONS.pegs);
    expect(names.map((_, index) => questionOf(5, ['pegs'], index + 1).situation).toSorted()).toEqual(
      names.toSorted(),
    );
  });

  test('goes on without end, and differs by seed', () => {
    const texts = [1, 2].flatMap((seed) =>
      [1, 2, 1000, 1_000_000].map((number) => questionOf(seed, ['race'], number).text),
    );
    expect(new Set(texts).size).toBe(8);
  });

  test('does not depend on the order in which its topics were picked', () => {
    expect(questionOf(9, ['pegs', 'priority'], 3)).toEqual(questionOf(9, ['priority', 'pegs'], 3));
  });
});
