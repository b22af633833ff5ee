import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS, EDITIONS } from '../engine/commands.ts';
import type { EngineEvent } from '../engine/events.ts';
import { randomCommands } from '../engine/testing/random-commands.ts';
import { Story } from './testing/story.ts';

const stories: Story[] = [];
const explanations: string[] = [];
for (let seed = 1; seed <= 200; seed++) {
  const story = new Story({ ...DEFAULT_SETTINGS, edition: EDITIONS[seed % 4] });
  for (const command of randomCommands(seed, 70)) {
    const { forecast, engine } = story.run(command);
    const asked = [
      ...engine.openOrders().slice(0, 2),
      ...(command.kind === 'order' ? [command.spec.name] : []),
    ];
    explanations.push(
      ...[...forecast, ...asked.flatMap((name) => story.why(name))].map((line) => line.sentence),
    );
  }
  stories.push(story);
}
const beats = stories.flatMap((story) => story.beats);

describe('over seeded random commands', () => {
  it('every kind of event that they cause leads a beat', () => {
    // prettier-ignore
    const kinds: EngineEvent['kind'][] = [
      'accepted', 'rejected', 'lifted', 'entered', 'posted', 'trade', 'blocked', 'ioc-generated', 'ioc-returned',
      'trade-now', 'held', 'cancelled', 'modified', 'repriced', 'range-moved', 'collar-set', 'ignored', 'quote',
      'clock', 'setting', 'refreshed',
    ];
    expect([...new Set(beats.map((beat) => beat.lead.kind))]).toEqual(expect.arrayContaining(kinds));
  });

  it('every sentence is whole and short', () => {
    const all = [
      ...explanations,
      ...beats.flatMap((beat) => [beat.sentence, beat.publicSentence ?? []].flat()),
    ];
    const flawed = (sentence: string) =>
      /undefined|null|NaN|false|\[object| {2}| [,.]/.test(sentence) ||
      !/^[A-Z\d].*\.$/.test(sentence) ||
      sentence.length > 210 ||
      sentence.split('. ').length > 3;
    expect(all.filter(flawed)).toEqual([]);
    expect(
      beats
        .map((beat) => beat.headline)
        .filter((line) => line.length > 50 || /undefined|null|NaN/.test(line)),
    ).toEqual([]);
  });

  it('the public hears nothing of what is hidden', () => {
    const leaks = stories.flatMap(({ beats: told }) => {
      const shown = new Set<string>();
      return told.flatMap(({ events, publicSentence }) => {
        for (const event of events)
          if (event.kind === 'posted' && event.shown !== null) shown.add(event.order);
        const sentence = publicSentence ?? '';
        const namesHidden = (sentence.match(/\bO\d+/g) ?? []).some((name) => !shown.has(name));
        const tellsWhy = /hidden|range|peg|IOC|discretion|reserve|rank|minimum|Trade Now|held|collar/i.test(
          sentence,
        );
        return namesHidden || tellsWhy ? sentence : [];
      });
    });
    expect(leaks).toEqual([]);
    expect(beats.filter((beat) => beat.lead.kind === 'trade').every((beat) => beat.publicSentence)).toBe(
      true,
    );
  });
});
