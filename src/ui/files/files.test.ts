import { describe, expect, it } from 'vitest';
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../../text/limits.ts';
import { fileNameFor, readFile } from './files.ts';

const read = (part: BlobPart) => readFile(new Blob([part]));

describe('readFile', () => {
  it('lists the scenarios of a file saved on Windows', async () => {
    const reading = await read('\uFEFFbuy 100 @ 10\r\nscenario Second\r\nsell 100 @ 11\r\n');
    expect(reading).toMatchObject({ kind: 'scenarios', titles: ['Untitled, from line 1', 'Second'] });
  });

  it('gives the place of a fault', async () => {
    expect(await read('wait 1s\nbuy 100 @ 10 hiden')).toMatchObject({ problems: [{ line: 2, column: 14 }] });
  });

  it('refuses what is empty, binary or too large', async () => {
    expect(await read(' \n')).toEqual({ kind: 'unreadable', cause: 'It holds no scenario lines.' });
    expect(await read(new Uint8Array([1, 2, 3, 0, 0, 13]))).toEqual({
      kind: 'unreadable',
      cause: 'This is not a text file. Save the scenario as plain text.',
    });
    expect(await read(new Uint8Array(MAX_FILE_BYTES + 1))).toEqual({
      kind: 'unreadable',
      cause: FILE_TOO_LARGE,
    });
  });
});

describe('fileNameFor', () => {
  it('keeps only the words of a title', () => {
    expect(fileNameFor('../A race: 200 @ 11.03')).toBe('a-race-200-11-03.book');
    expect([fileNameFor(null), fileNameFor('???')]).toEqual(['scenario.book', 'scenario.book']);
  });
});
