import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { playScenario } from '../timeline/play.ts';
import { MAX_LINK, MAX_LINK_BYTES } from '../text/limits.ts';
import { readLink, writeLink } from './link.ts';
import { readBook } from './reading/read.ts';
import { codeOf } from './testing/fuzz.ts';

// Never change these two: links like this one are in people's course pages.
const SAMPLE =
  'v1.3.S8svyk0sUTDkKk5OzUssysxXcDm8MuvwAoWyUi5HK4Wk0koFUwMDBQcFQ0M9IJ2SWZxclFqSmZ8HFjDmCrZSKE7NyVEwgisy5gIA.24a85011';
const TEXT = 'format 1\nscenario Déjà vu\nA: buy 500 @ 11.00 discretion 11.03\nS: sell 200 @ 11.03\n';

describe('a link in format 1', () => {
  it('keeps opening', () => {
    expect(readLink(SAMPLE)).toEqual({ text: TEXT, beat: 3 });
  });

  it('keeps its edition when it names none, and its beat', () => {
    const [scenario] = readBook(TEXT).scenarios;
    expect(scenario?.settings).toMatchObject({ edition: '2024-05', venue: 'psx' });
    expect(scenario && playScenario(scenario).beats[2]).toMatchObject({
      number: 3,
      lead: { kind: 'ioc-generated' },
    });
  });

  it('can be made by another program', () => {
    expect(readLink(codeOf(deflateSync(Buffer.from(TEXT))))).toEqual({ text: TEXT });
  });

  it('gives back any text and beat, in characters that an address leaves alone', () => {
    const texts = fc.string({ unit: 'binary', maxLength: 600, size: 'max' });
    fc.assert(
      fc.property(texts, fc.option(fc.nat(), { nil: undefined }), (text, beat) => {
        const code = writeLink({ text, beat }) ?? '';
        expect(encodeURIComponent(code)).toBe(code);
        expect(readLink(code)).toEqual({ text, beat });
      }),
      { seed: 1 },
    );
  });

  it.each([
    ['a full stop', `${SAMPLE}.`],
    ['brackets', `${SAMPLE}>),`],
    ['a wrapped and quoted line', `${SAMPLE.slice(0, 40)}%0A%3E%20${SAMPLE.slice(40)}`],
    ['a soft line break of mail’s', `${SAMPLE.slice(0, 40)}=\r\n${SAMPLE.slice(40)}`],
    ['encoding twice', SAMPLE.replaceAll('.', '%252E')],
    ['a tracking tag', `${SAMPLE}?utm_source=mail`],
  ])('survives %s', (_, pasted) => {
    expect(readLink(pasted)).toEqual({ text: TEXT, beat: 3 });
  });
});

describe('a link is refused', () => {
  it('as cut off, wherever it is cut', () => {
    for (let length = 0; length < SAMPLE.length; length++)
      expect(readLink(SAMPLE.slice(0, length)), `at ${length}`).toMatchObject({ fault: 'cut-off' });
  });

  it('whichever character is changed or lost', () => {
    for (let at = 0; at < SAMPLE.length; at++)
      for (const put of ['', SAMPLE[at] === '0' ? '1' : '0'])
        expect(readLink(SAMPLE.slice(0, at) + put + SAMPLE.slice(at + 1))).toHaveProperty('fault');
  });

  it.each([
    ['its beat was changed', SAMPLE.replace('v1.3', 'v1.4')],
    ['its middle is missing', SAMPLE.slice(0, 20) + SAMPLE.slice(60)],
    ['it is not deflated', codeOf(Uint8Array.of(255, 255, 255))],
    ['its data stops short', codeOf(deflateSync(Buffer.from(TEXT)).slice(0, 30))],
    ['it is not UTF-8', codeOf(deflateSync(Uint8Array.of(255, 254)))],
    ['it is something else', 'hello'],
  ])('as damaged if %s', (_, code) => {
    expect(readLink(code)).toMatchObject({ fault: 'damaged' });
  });

  it('by the name of its format if that is newer', () => {
    expect(readLink('v12.whatever~comes')).toEqual({
      fault: 'newer',
      message: expect.stringMatching(/format 12, from a newer Glassbook.*reads format 1/) as string,
    });
  });

  it('as too large, packed or unpacked', () => {
    const lines = (size: number): string => '\n'.repeat(size);
    expect(readLink(writeLink({ text: lines(MAX_LINK_BYTES) }) ?? '')).toHaveProperty('text');
    expect(writeLink({ text: lines(MAX_LINK_BYTES + 1) })).toBeNull();
    expect(readLink(codeOf(deflateSync(new Uint8Array(10_000_000))))).toMatchObject({ fault: 'too-large' });
    expect(readLink('v1.x.'.padEnd(MAX_LINK + 1, 'A'))).toMatchObject({ fault: 'too-large' });
  });
});
