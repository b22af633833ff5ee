import { describe, expect, it } from 'vitest';
import { codeIn, iframeCode, reachOf } from './address.ts';
import { contentsOf } from './contents.ts';

describe('an address', () => {
  it('gives its code', () => {
    expect(['#/open/v1.x', '#/Embed/v1.x', '#/open'].map(codeIn)).toEqual(['v1.x', 'v1.x', '']);
  });

  it('says when others cannot reach it', () => {
    const reach = (address: string): string | null => reachOf(new URL(address));
    expect(reach('file:///demo/glassbook-offline.html')).toContain('from a file');
    for (const host of ['localhost:4173', '127.0.0.1', '[::1]'])
      expect(reach(`http://${host}/`)).toContain('your own computer');
    expect(reach('https://localhost.example/')).toBeNull();
  });

  it('keeps a title inside its attribute in the embed code', () => {
    expect(iframeCode('https://a.example/', '"><b>\n&', 500)).toContain(
      'title="&#34;&#62;&#60;b&#62; &#38;" width',
    );
  });
});

describe('contentsOf', () => {
  it('tells a lesson, a scenario and an empty book apart', () => {
    expect(contentsOf('lesson One\nA: buy 100 @ 10\nsay Look.')).toEqual({
      kind: 'lesson',
      title: 'One',
      choices: [],
      problems: [],
    });
    expect(contentsOf('buy 100 @ 10')).toEqual({ kind: 'scenario', title: null, choices: [], problems: [] });
    expect(contentsOf('format 1\n').kind).toBe('nothing');
  });

  it('lists several scenarios, and places a fault', () => {
    expect(contentsOf('buy 100 @ 10\nscenario Two\nsell 100 @ 11 hiden')).toMatchObject({
      choices: ['Untitled, from line 1', 'Two'],
      problems: [{ line: 3, column: 15 }],
    });
  });
});
